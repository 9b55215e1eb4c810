import {
  anything,
  classify,
  type Def,
  type FieldedDef,
  js,
  type ModelDef,
  memberFor,
  memoize,
  modelOf,
  type Primitive,
  shouldCompile,
  type Visitor,
  visit,
} from '@modelcast/core/kit'
import { arrayWriter, recordWrite } from './containers'
import { fieldsWrite } from './fields'
import { concat, type Write, type Writer, walking } from './pieces'
import {
  bigintWriter,
  booleanWriter,
  datetimeWriter,
  intWriter,
  numberWriter,
  scalarWrite,
  stringWriter,
} from './scalars'

const byWalker = (def: Def): Writer => ({ write: walking(def) })
const inner = (def: { readonly inner: Def }): Writer => writerFor(def.inner)
const fielded = (def: FieldedDef): Writer => ({ write: fieldsWrite(def, writerFor) })

function choiceWriter(def: Def & { readonly values: readonly Primitive[] }): Writer {
  const all = (type: string): boolean => def.values.every((value) => typeof value === type)
  return (all('string') ? stringWriter : all('number') ? numberWriter : all('boolean') ? booleanWriter : byWalker)(def)
}

const WRITERS: Visitor<Writer> = {
  string: stringWriter,
  uuid: stringWriter,
  int: intWriter,
  number: numberWriter,
  bigint: bigintWriter,
  boolean: booleanWriter,
  datetime: datetimeWriter,
  literal: choiceWriter,
  enum: choiceWriter,
  null: byWalker,
  bytes: byWalker,
  instanceOf: byWalker,
  set: byWalker,
  map: byWalker,
  tuple: byWalker,
  json: byWalker,
  secret: byWalker,
  custom: byWalker,
  encode: byWalker,
  unknown: unknownWriter,
  model: fielded,
  object: fielded,
  array: (def) => arrayWriter(def, writerFor(def.item)),
  record: (def) => ({ write: recordWrite(def, writerFor(def.value).write) }),
  union: (def) => ({
    write: (text, value, path, depth) => writerFor(memberFor(def, value) ?? anything()).write(text, value, path, depth),
  }),
  lazy: (def) => ({ write: (text, value, path, depth) => writerFor(def.get()).write(text, value, path, depth) }),
  nullable(def) {
    const { write, inline } = inner(def)
    return {
      write: (text, value, path, depth) => (value === null ? `${text}null` : write(text, value, path, depth)),
      inline: inline && {
        ...inline,
        guard: (value) => js`(${value} === null || ${inline.guard(value)})`,
        pieces: (value) => [js`(${value} === null ? "null" : ${concat(inline.pieces(value))})`],
      },
    }
  },
  annotated: (def) => (def.include || typeof def.exclude === 'object' ? byWalker(def) : inner(def)),
  optional: inner,
  default: inner,
  check: inner,
  before: inner,
  after: inner,
}

const writerFor: (def: Def) => Writer = memoize((def: Def) => visit(def, WRITERS))

/** Goes by the value, so that the models in an array or a plain object are still written by generated code. */
function unknownWriter(def: Def): Writer {
  const write: Write = (text, value, path, depth) => {
    const sort = classify(value)
    if (sort === 'model') return writerFor(modelOf(value as object) as ModelDef).write(text, value, path, depth)
    return (sort === 'array' ? writeItems : sort === 'plain' ? writeEntries : writeOther)(text, value, path, depth)
  }
  const writeItems = arrayWriter(def, { write }).write
  const writeEntries = recordWrite(def, write)
  const writeOther = scalarWrite(def)
  return { write }
}

const tierOf = memoize((_: Def): { uses: number; write?: Write | false | undefined } => ({ uses: 0 }))

/** The generated writer for a type, or for any value, once it has been asked for a few times and if that is allowed. */
export function compiledWrite(def: Def = anything()): Write | false | undefined {
  const tier = tierOf(def)
  tier.write ??= shouldCompile(tier.uses++) && writerFor(def).write
  return tier.write
}
