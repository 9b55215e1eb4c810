import { type AnyType, DefinitionError, type Infer, type Issue, ValidationError } from '@modelcast/core'
import { checkOptions, defOf, endsOf, Fault, fault, hasFields, parseMixed, refuseInput } from '@modelcast/core/kit'
import { atVariable, traced } from './issues'
import { type Naming, type Target, targetOf } from './names'
import { OPTIONS, type SettingsOptions } from './options'
import { sourcesOf, type Variable } from './sources'
import { inputOf } from './text'
import { inputIn, merged, nested, overridesTree, type Tree, treeOf } from './tree'

/**
 * Reads a model from the environment, `.env` files and secret files. It throws a `ValidationError` that names each wrong
 * variable and where it came from.
 *
 * @example
 * const settings = loadSettings(Settings, { prefix: 'APP_', envFiles: ['.env'], secretsDir: '/run/secrets' })
 */
export function loadSettings<T extends AnyType>(type: T, options: NoInfer<SettingsOptions<T>> = {}): Infer<T> {
  checkOptions(options, OPTIONS)
  const def = defOf(type)
  if (!endsOf(def).every(hasFields)) {
    throw new DefinitionError('loadSettings takes a model or a t.object, whose fields name the variables.')
  }
  const { base = {}, overrides, prefix = '', nestedDelimiter: delimiter = '__', context, messages, skipAsync } = options
  const naming: Naming = { prefix, delimiter }
  const refused: Issue[] = []
  const unreadable: Target[] = []

  function refuse(variable: Variable, why: Fault): void {
    refused.push(atVariable(refuseInput(def, why, { messages }).issues[0] as Issue, variable.name, variable))
  }

  /** The variables of one source that have a value and a field, in the order in which they apply. */
  function settingsIn(variables: readonly Variable[]): { variable: Variable; target: Target; text: string }[] {
    const bySpelling = new Map<string, { variable: Variable; target: Target; text: string }>()
    for (const variable of variables) {
      const spelling = variable.name.toUpperCase()
      const target = targetOf(def, variable.name, naming)
      const isOurs = prefix ? spelling.startsWith(prefix.toUpperCase()) : !variable.isShared
      if (options.unknown === 'forbid' && (target ? target.isIgnored : isOurs)) {
        refuse(variable, fault('extra_forbidden', 'No field reads this variable'))
        continue
      }
      const text = target && variable.read()
      if (!target || !text) continue
      const earlier = bySpelling.get(spelling)
      if (!earlier) bySpelling.set(spelling, { variable, target, text })
      else if (earlier.text !== text) {
        const other = earlier.variable.name
        refuse(variable, fault('duplicate_key', `${other} is set too, to another value`, { other }))
      }
    }
    return [...bySpelling.values()].sort(
      ({ target: a }, { target: b }) => a.keys.length - b.keys.length || b.rank - a.rank,
    )
  }

  let tree: Tree = treeOf(base, def, { source: 'base' })
  for (const { variable, target, text } of sourcesOf(options).flatMap(settingsIn)) {
    const input = target.def ? inputOf(text, target.def) : text
    if (input instanceof Fault) {
      refuse(variable, input)
      unreadable.push(target)
    } else tree = merged(tree, nested(target.keys, treeOf(input, target.def, variable)))
  }
  if (overrides) tree = merged(tree, overridesTree({ ...overrides }, def))

  // Variables are text, which even a strict model must convert.
  const result = parseMixed(def, inputIn(tree), { strict: false, context, messages, skipAsync })
  if (result.success && refused.length === 0) return result.data as Infer<T>
  const isEcho = ({ code, path }: Issue): boolean =>
    code === 'missing' && unreadable.some(({ keys }) => keys.every((key, index) => (path[index] ?? key) === key))
  const found = (result.issues ?? []).filter((issue) => !isEcho(issue)).map((issue) => traced(issue, def, tree, naming))
  throw new ValidationError([...refused, ...found], {
    title: def.kind === 'model' ? def.name : undefined,
    truncated: result.error?.truncated ?? false,
  })
}
