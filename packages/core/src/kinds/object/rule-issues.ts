import { getOwn, isObject } from '../../def/classify'
import type { Path } from '../../def/context'
import type { Def, Rule, Values } from '../../def/def'
import { hasFields, isRoot } from '../../def/kinds'
import { entryDefs, itemDef, readersOf } from '../../def/traverse'
import { type Objection, reportRefusal } from '../../engine/callbacks'
import type { Mode } from '../../engine/mode'
import { locate, type State } from '../../engine/state'
import { fieldsOf } from './fields'
import type { Layout } from './plan'

/** Reports what a rule has objected to: at the path that it gave, or else at its `at`, or else at the model. */
export function reportRule(
  { def, slots, mode }: Layout,
  rule: Rule,
  objections: Objection[],
  source: Values,
  state: State,
): void {
  for (const objection of objections) {
    const [head, ...rest] = objection.path?.length ? objection.path : [rule.at ?? []].flat()
    const slot = slots.find(({ name }) => name === head)
    if (!slot) {
      reportRefusal(state, objection, isRoot(def) ? source.root : source, def, objection.isWorded)
      continue
    }
    const from = state.issues.length
    const input = getOwn(source, slot.keyIn(source))
    const path = objection.path?.length ? rest : keysSent(slot.field.def, input, rest, mode)
    reportRefusal(state, { ...objection, path }, input, slot.field.def, objection.isWorded)
    if (!isRoot(def)) locate(state, from, slot.pathIn(source))
  }
}

/** A path by field name, as the keys that an input of this type has. */
function keysSent(type: Def | undefined, input: unknown, [name, ...rest]: Path, mode: Mode): Path {
  if (name === undefined) return []
  const readers = type ? readersOf(type) : []
  const owner = readers.filter(hasFields).find((def) => !isRoot(def) && Object.hasOwn(def.fields, name))
  const field = owner && fieldsOf(owner).byName.get(name as string)
  const keys = field && !mode.byName ? field.inputKeys : [name]
  const key = keys.find((choice) => isObject(input) && Object.hasOwn(input, choice)) ?? (keys[0] as string)
  const inner = field?.def ?? readers.map((def) => itemDef(def, name as number) ?? entryDefs(def).value).find(Boolean)
  const part = isObject(input) ? getOwn(input as Values, String(key)) : undefined
  return [owner?.config.pathsByAlias === false ? name : key, ...keysSent(inner, part, rest, mode)]
}
