import type { Def, Type } from '@modelcast/core'
import { isPlain, isWrapper, reaches, typeFor, type Values } from '@modelcast/core/kit'
import type { Printer } from './printer'
import { objectText, valueText } from './text'

const MAX_LEVELS = 20

function isWithin(
  length: number,
  { minLength = 0, maxLength = Infinity }: Values & { minLength?: number; maxLength?: number },
): boolean {
  return length >= minLength && length <= maxLength
}

/**
 * A schema's `default` as the constructor would take it: by field name, and with a Date for a datetime.
 * It is undefined for a default that does not fit its own schema, which is common.
 */
export function defaultText(def: Def, value: unknown, printer: Printer, level = 0): string | undefined {
  if (level > MAX_LEVELS) return undefined
  const inner = (child: Def | undefined, part: unknown): string | undefined =>
    child && defaultText(child, part, printer, level + 1)
  const whole = <T>(texts: readonly (T | undefined)[]): T[] | undefined =>
    texts.includes(undefined) ? undefined : (texts as T[])
  function list(defAt: (index: number) => Def | undefined): string | undefined {
    const items = Array.isArray(value) ? whole(value.map((item, index) => inner(defAt(index), item))) : undefined
    return items && `[${items.join(', ')}]`
  }
  function object(entryFor: (key: string) => { name: string; def: Def } | undefined): string | undefined {
    const entries = Object.entries(value as Values).map(([key, item]) => {
      const entry = entryFor(key)
      const text = inner(entry?.def, item)
      return entry && text !== undefined ? ([entry.name, text] as const) : undefined
    })
    const complete = whole(entries)
    return complete && objectText(complete)
  }

  if (def.kind === 'nullable' && value === null) return 'null'
  if (isWrapper(def) && def.kind !== 'check') return defaultText(def.inner, value, printer, level)
  switch (def.kind) {
    case 'lazy':
      return inner(def.get(), value)
    case 'secret':
      return inner(def.content, value)
    case 'union':
      return def.members.map((member) => inner(member, value)).find((text) => text !== undefined)
    case 'array':
    case 'set':
      return Array.isArray(value) && isWithin(value.length, { ...def.options } as Values)
        ? list(() => def.item)
        : undefined
    case 'tuple':
      return Array.isArray(value) && value.length >= def.items.length
        ? list((index) => def.items[index] ?? def.rest)
        : undefined
    case 'record':
      return isPlain(value) && isWithin(Object.keys(value).length, { ...def.options } as Values)
        ? object((name) => ({ name, def: def.value }))
        : undefined
    case 'object': {
      // Such a default could need itself, and the compiler cannot check it while the class is being declared.
      if (Object.values(def.fields).some((field) => reaches(field, (other) => other === def))) return undefined
      const { fields } = printer.layoutOf(def)
      const isWhole =
        isPlain(value) &&
        [...fields.values()].every(({ key, def }) => def.kind === 'optional' || Object.hasOwn(value, key))
      return isWhole ? object((key) => fields.get(key)) : undefined
    }
    default: {
      // A lax parse would also take '1' for an int, which the compiler does not.
      const isText = typeof value === 'string' && ['datetime', 'bytes', 'custom'].includes(def.kind)
      const isAmount = typeof value === 'number' && printer.notes.get(def)?.call?.builder === 'decimal'
      const { success, data } = typeFor<Type>(def).safeParse(value, { strict: !isText && !isAmount })
      if (!success) return undefined
      if (data instanceof Date) return `new Date(${valueText(data.toISOString())})`
      return data instanceof Uint8Array ? `new Uint8Array(${valueText([...data])})` : valueText(value)
    }
  }
}
