import type { Def } from '@modelcast/core'
import { isWrapper } from '@modelcast/core/kit'
import { NEVER } from '@modelcast/json-schema/kit'
import type { Printer } from './printer'
import { keyText, valueText } from './text'

const VALUE_TYPES: Readonly<Record<string, string>> = {
  int: 'number',
  number: 'number',
  boolean: 'boolean',
  null: 'null',
  unknown: 'unknown',
  datetime: 'Date',
  bytes: 'Uint8Array',
  url: 'URL',
  httpUrl: 'URL',
}
const TEMPORAL_TYPES: Readonly<Record<string, string>> = { date: 'PlainDate', time: 'PlainTime', duration: 'Duration' }

/** The type of a def's values, written out. A type that holds itself cannot be inferred. */
export function staticType(def: Def, printer: Printer): string {
  const inner = (child: Def): string => staticType(child, printer)
  if (def === NEVER.def) return 'never'
  if (isWrapper(def)) {
    return inner(def.inner) + (def.kind === 'nullable' ? ' | null' : def.kind === 'optional' ? ' | undefined' : '')
  }
  switch (def.kind) {
    case 'lazy':
      return printer.reference(def, 'type')
    case 'literal':
    case 'enum':
      return def.values.map((value) => valueText(value)).join(' | ')
    case 'union':
      return def.members.map(inner).join(' | ')
    case 'array':
      return `(${inner(def.item)})[]`
    case 'set':
      return `Set<${inner(def.item)}>`
    case 'secret':
      return `${printer.imported('Secret', true)}<${inner(def.content)}>`
    case 'tuple':
      return `[${[...def.items.map(inner), ...(def.rest ? [`...(${inner(def.rest)})[]`] : [])].join(', ')}]`
    case 'record':
      return `{ [key: string]: ${inner(def.value)} }`
    case 'object': {
      const members = [...printer.layoutOf(def).fields.values()].map(
        ({ name, def }) => `${keyText(name)}${def.kind === 'optional' ? '?' : ''}: ${inner(def)}`,
      )
      return `{ ${members.join('; ')} }`
    }
    default: {
      const builder = printer.notes.get(def)?.call?.builder ?? def.kind
      if (builder === 'decimal') return printer.imported('Decimal', true)
      const temporal = TEMPORAL_TYPES[builder]
      return temporal ? `${printer.imported('Temporal', true)}.${temporal}` : (VALUE_TYPES[builder] ?? 'string')
    }
  }
}
