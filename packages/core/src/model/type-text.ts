import type { Def, Primitive } from '../def/def'
import { type Visitor, visit } from '../def/kinds'
import { fieldsOf } from '../kinds/object/fields'

/** The lazy targets that are being written out, so that a recursive type ends, and the secrets. */
type Open = readonly Def[]

/** A key as an object type would write it. */
export function keyText(name: string): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name)
}

function choices({ values }: { values: readonly Primitive[] }, open: Open): string {
  const isSecret = open.some(({ kind }) => kind === 'secret')
  const texts = values.map((value) => (isSecret && value !== null ? typeof value : JSON.stringify(value)))
  return [...new Set(texts)].join(' | ')
}
const inner = (def: { inner: Def }, open: Open): string => typeText(def.inner, open)

function listOf(item: Def, open: Open): string {
  const text = typeText(item, open)
  return text.includes(' | ') ? `(${text})[]` : `${text}[]`
}

const TEXT: Visitor<string, [Open]> = {
  string: () => 'string',
  uuid: () => 'string',
  int: () => 'number',
  number: () => 'number',
  bigint: () => 'bigint',
  boolean: () => 'boolean',
  null: () => 'null',
  unknown: () => 'unknown',
  datetime: () => 'Date',
  bytes: () => 'Uint8Array',
  literal: choices,
  enum: choices,
  instanceOf: (def) => def.class.name,
  array: (def, open) => listOf(def.item, open),
  set: (def, open) => `Set<${typeText(def.item, open)}>`,
  tuple: ({ items, rest }, open) =>
    `[${[...items.map((item) => typeText(item, open)), ...(rest ? [`...${listOf(rest, open)}`] : [])].join(', ')}]`,
  record: ({ key, value }, open) => `Record<${key ? typeText(key, open) : 'string'}, ${typeText(value, open)}>`,
  map: ({ key, value }, open) => `Map<${typeText(key, open)}, ${typeText(value, open)}>`,
  union: (def, open) => [...new Set(def.members.map((member) => typeText(member, open)))].join(' | '),
  lazy: (def, open) => (open.includes(def.get()) ? '…' : typeText(def.get(), [...open, def.get()])),
  json: (def, open) => typeText(def.content, open),
  secret: (def, open) => `Secret<${typeText(def.content, [...open, def])}>`,
  custom: (def, open) => def.name ?? typeText(def.from, open),
  model: (def) => def.name,
  object(def, open) {
    const fields = fieldsOf(def).parsed.map(
      (field) => `${keyText(field.name)}${field.presence === 'required' ? '' : '?'}: ${typeText(field.def, open)}`,
    )
    return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
  },
  nullable: (def, open) => `${inner(def, open)} | null`,
  optional: inner,
  default: inner,
  check: inner,
  checkAsync: inner,
  transform: inner,
  catch: inner,
  before: inner,
  after: inner,
  encode: inner,
  annotated: inner,
}

/** A type's value as TypeScript would write it. */
export function typeText(def: Def, open: Open = []): string {
  return visit(def, TEXT, open)
}
