import {
  type Def,
  type FieldedDef,
  fieldsOf,
  memoize,
  type Primitive,
  tagsOf,
  type UnionDef,
  type Visitor,
  visit,
} from '@modelcast/core/kit'
import { arrayReader, isTooWide, objectReader } from './containers'
import type { Read } from './cursor'
import { taggedReader } from './tagged'
import { readAny } from './values'

const whole = (): Read => readAny
const inner = (def: { readonly inner: Def }): Read => readerFor(def.inner)
const items = (def: { readonly item: Def }): Read => arrayReader(readerFor(def.item))

const READERS: Visitor<Read> = {
  string: whole,
  int: whole,
  number: whole,
  bigint: whole,
  boolean: whole,
  null: whole,
  unknown: whole,
  datetime: whole,
  uuid: whole,
  bytes: whole,
  literal: whole,
  enum: whole,
  instanceOf: whole,
  json: whole,
  record: whole,
  map: whole,
  // Their callbacks see the input, so nothing may be missing from it.
  custom: whole,
  before: whole,
  array: items,
  set: items,
  tuple: () => arrayReader(readAny),
  secret: (def) => readerFor(def.content),
  union: unionReader,
  model: fieldsReader,
  object: fieldsReader,
  lazy(def) {
    let read: Read | undefined
    return (at, depth) => {
      read ??= readerFor(def.get())
      return read(at, depth)
    }
  },
  optional: inner,
  nullable: inner,
  default: inner,
  check: inner,
  checkAsync: inner,
  transform: (def) => readerFor(def.from),
  catch: whole,
  after: inner,
  encode: inner,
  annotated: inner,
}

/**
 * A `JSON.parse` for one type, which builds only what the type's parser will look at. The parser then runs on that, so
 * there is one set of rules, and no callback has run by the time that a reader gives up.
 */
export const readerFor: (def: Def) => Read = /* @__PURE__ */ memoize((def: Def) => visit(def, READERS))

function fieldsReader(def: FieldedDef): Read {
  const { prepare, extra = 'ignore' } = def.config
  const { parsed, nested } = fieldsOf(def)
  if (prepare || extra === 'allow' || nested.length > 0) return readAny
  if (def.kind === 'model' && def.root) return readerFor(parsed[0]?.def as Def)
  if (isTooWide(parsed.flatMap((field) => field.inputKeys))) return readAny
  const readers = parsed.flatMap((field) => field.inputKeys.map((key) => [key, readerFor(field.def)] as const))
  return objectReader(def.name, new Map(readers), extra === 'ignore')
}

function unionReader(def: UnionDef): Read {
  if (def.options.discriminator === undefined) return readAny
  let read: Read | undefined
  // Built on first use, as a member may be a lazy reference to the model that holds this union.
  return (at, depth) => {
    read ??= byTag(def)
    return read(at, depth)
  }
}

function byTag(def: UnionDef): Read {
  const { fields, members } = tagsOf(def)
  const [key, ...otherKeys] = new Set(fields.flatMap((field) => field.inputKeys))
  if (key === undefined || otherKeys.length > 0) return readAny
  return taggedReader(key, (tag) => {
    const member = members.get(tag as Primitive)
    return member ? readerFor(member) : readAny
  })
}
