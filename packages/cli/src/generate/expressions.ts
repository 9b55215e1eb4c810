import type { Def } from '@modelcast/core'
import { isWrapper, type ObjectDef, reaches, type UnionDef } from '@modelcast/core/kit'
import { NEVER } from '@modelcast/json-schema/kit'
import { defaultText } from './defaults'
import type { PrintedField } from './layout'
import { classOutline, commentsOn, defaultTag, keywordsOf, layersOf, skippedIn } from './outline'
import type { Printer } from './printer'
import { keyText, objectText, valueText } from './text'

const isEmpty = (options: object | undefined): boolean => Object.values(options ?? {}).every((one) => one === undefined)

/** The source of a type that has no comments above it, so that what was skipped is said in its place. */
function innerText(def: Def, printer: Printer, key: string): string {
  const remarks = layersOf(def).flatMap((layer) => skippedIn(layer, printer.notes))
  return remarks.map((remark) => `/* ${remark} */ `).join('') + expression(def, printer, key)
}

/** Options or keywords, in which a type may stand for a value. */
function optionsText(options: object, printer: Printer, key: string): string {
  return valueText(options, (part) =>
    'def' in part && 'safeParse' in part && typeof part.safeParse === 'function'
      ? innerText(part.def as Def, printer, key)
      : undefined,
  )
}

function hookText(keywords: readonly object[], printer: Printer, key: string): string {
  return `${printer.imported('conformsTo')}(${keywords.map((one) => optionsText(one, printer, key)).join(', ')})`
}

/** The field that holds a union's tag, if every member has one name for it. */
function tagName({ members, options: { discriminator } }: UnionDef, printer: Printer): string | undefined {
  if (discriminator === undefined) return undefined
  function namesIn(member: Def): (string | undefined)[] {
    const bare = layersOf(member).at(-1)
    if (bare?.kind === 'lazy') return namesIn(bare.get())
    if (bare?.kind === 'union') return bare.members.flatMap(namesIn)
    return [bare?.kind === 'object' ? printer.layoutOf(bare).fields.get(discriminator as string)?.name : undefined]
  }
  const [name, ...others] = new Set(members.flatMap(namesIn))
  return others.length === 0 ? name : undefined
}

/** The source that builds a def. `key` is that of the nearest field. */
export function expression(def: Def, printer: Printer, key = ''): string {
  printer.count()
  const inner = (child: Def): string => innerText(child, printer, key)
  function call(builder: string, args: readonly string[], options?: object): string {
    const all = isEmpty(options) ? args : [...args, optionsText(options as object, printer, key)]
    return `${printer.imported('t')}.${builder}(${all.join(', ')})`
  }

  const shared = printer.sharedAs(def)
  if (shared) return printer.reference(shared, 'value', key)
  const noted = printer.notes.get(def)?.call
  if (noted) return call(noted.builder, [], noted.options)
  if (def === NEVER.def) return call('never', [])
  if (isWrapper(def)) {
    const source = expression(def.inner, printer, key)
    if (def.kind === 'before') return `${source}.before(${hookText(keywordsOf(def), printer, key)})`
    if (def.kind === 'check') {
      return `${source}.check(${printer.imported('hasFormat')}(${valueText((def.test as { format?: string }).format)}))`
    }
    const modifier = def.kind !== 'annotated' ? `.${def.kind}()` : def.strict ? '.strict()' : ''
    return source.endsWith(modifier) ? source : source + modifier
  }
  switch (def.kind) {
    case 'lazy':
      return printer.reference(def, 'value', key)
    case 'literal':
      return call(
        'literal',
        def.values.map((value) => valueText(value)),
      )
    case 'enum':
      return call('enum', [valueText(def.values)])
    case 'array':
    case 'set':
      return call(def.kind, [inner(def.item)], def.options)
    case 'secret':
      return call('secret', [inner(def.content)])
    case 'tuple':
      return call('tuple', [
        `[${def.items.map(inner).join(', ')}]`,
        ...(def.rest ? [`{ rest: ${inner(def.rest)} }`] : []),
      ])
    case 'record': {
      const lengths = Object.entries(def.options).map(([name, value]) => [name, valueText(value)] as const)
      const options = def.key ? [...lengths, ['key', inner(def.key)] as const] : lengths
      return call('record', [inner(def.value), ...(options.length > 0 ? [objectText(options)] : [])])
    }
    case 'union':
      return call('union', [`[${def.members.map(inner).join(', ')}]`], {
        ...def.options,
        discriminator: tagName(def, printer),
      })
    case 'object':
      return objectExpression(def, printer)
    default:
      return call(def.kind, [], 'options' in def ? def.options : undefined)
  }
}

function fieldText({ key, name, def, alias }: PrintedField, printer: Printer): string {
  const given = printer.notes.get(def)?.default
  const value =
    given && def.kind === 'optional' && printer.fillsDefaults && defaultText(def.inner, given.value, printer)
  const type =
    value && isWrapper(def) ? `${expression(def.inner, printer, key)}.default(${value})` : expression(def, printer, key)
  const comments = commentsOn(def, printer.notes, given && !value ? [defaultTag(given.value)] : [])
  return `${comments}${keyText(name)}: ${type}${alias === undefined ? '' : `.alias(${valueText(alias)})`}`
}

/** A type that the compiler does not look into. It cannot check a config that names the class which it belongs to. */
function deferredText(def: Def, printer: Printer): string {
  const reference: Printer['reference'] = (lazy, use, key) =>
    printer.reference(lazy, use === 'value' ? 'deferred' : use, key)
  return `${printer.imported('t')}.lazy(() => ${innerText(def, { ...printer, reference }, '')})`
}

/** An object as a `t.object`, or as a call of `extend` if it has a parent. With `keywords`, it is the base of a class. */
function objectExpression(object: ObjectDef, printer: Printer, keywords?: readonly object[]): string {
  const { fields, generator, config, parents } = printer.layoutOf(object)
  const own = [...fields.values()].filter(({ isInherited }) => !isInherited).map((field) => fieldText(field, printer))
  // The formatter keeps an object open that starts with a line break.
  const isOpen = own.length > (keywords ? 0 : 2) || own.some((field) => field.includes('\n'))
  const fieldsText = `{${isOpen ? '\n' : ''}${own.join(isOpen ? ',\n' : ', ')}}`

  const { extras } = object
  const above = parents[0]?.layout
  const settings: [string, string][] = []
  if (generator !== (above?.generator ?? 'none')) settings.push(['aliasGenerator', printer.imported(generator)])
  for (const [name, value] of Object.entries({
    ...(above?.config.extra !== undefined && { extra: 'ignore' }),
    ...config,
  })) {
    const text = (setting: unknown): string => optionsText([setting], printer, '').slice(1, -1)
    if (name === 'extra' && extras && reaches(extras, (def) => def === object))
      settings.push([name, deferredText(extras, printer)])
    else if (text(value) !== text(above?.config[name])) settings.push([name, text(value)])
  }
  if (keywords?.length) settings.push(['prepare', hookText(keywords, printer, '')])
  const args = settings.length > 0 ? `${fieldsText}, ${objectText(settings)}` : fieldsText

  const [first, ...others] = parents.map(({ reference }) => printer.reference(reference, 'parent'))
  if (first === undefined) return `${keywords ? printer.imported('Model') : `${printer.imported('t')}.object`}(${args})`
  const base = first + others.map((other) => `.extend(${other})`).join('')
  return own.length === 0 && settings.length === 0 ? base : `${base}.extend(${args})`
}

/** What follows `extends` in the class for a def, if it can be one. */
export function baseClassText(def: Def, printer: Printer): string | undefined {
  const outline = classOutline(def)
  return outline && objectExpression(outline.object, printer, outline.keywords)
}
