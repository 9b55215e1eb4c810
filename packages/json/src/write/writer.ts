import {
  classify,
  type Def,
  js,
  type ModelDef,
  memberFor,
  memoize,
  modelOf,
  type Primitive,
  unknownDef,
  type Visitor,
  visit,
  type Walk,
  whenHot,
} from '@modelcast/core/kit'
import { arrayWriter, recordWrite } from './containers'
import { fieldsWriter } from './fields'
import { concat, type Variant, type Write, type Writer, walking } from './pieces'
import {
  bigintWriter,
  booleanWriter,
  datetimeWriter,
  intWriter,
  numberWriter,
  scalarWrite,
  stringWriter,
} from './scalars'

const ANYTHING: Def = /* @__PURE__ */ unknownDef()

const byWalker = (def: Def): Writer => ({ write: walking(def) })
const inner = (def: { readonly inner: Def }, { writerFor }: Variant): Writer => writerFor(def.inner)

function choiceWriter(def: Def & { readonly values: readonly Primitive[] }): Writer {
  const all = (type: string): boolean => def.values.every((value) => typeof value === type)
  return (all('string') ? stringWriter : all('number') ? numberWriter : all('boolean') ? booleanWriter : byWalker)(def)
}

const WRITERS: Visitor<Writer, [Variant]> = {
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
  model: fieldsWriter,
  object: fieldsWriter,
  array: (def, { writerFor }) => arrayWriter(def, writerFor(def.item)),
  record: (def, { writerFor }) => ({ write: recordWrite(def, writerFor(def.value).write) }),
  union: (def, { writerFor }) => ({
    write: (text, value, walk, depth) =>
      writerFor(memberFor(def, value, walk) ?? ANYTHING).write(text, value, walk, depth),
  }),
  lazy: (def, { writerFor }) => ({
    write: (text, value, walk, depth) => writerFor(def.get()).write(text, value, walk, depth),
  }),
  nullable(def, variant) {
    const { write, inline } = inner(def, variant)
    return {
      write: (text, value, walk, depth) => (value === null ? `${text}null` : write(text, value, walk, depth)),
      inline: inline && {
        ...inline,
        guard: (value) => js`(${value} === null || ${inline.guard(value)})`,
        pieces: (value) => [js`(${value} === null ? "null" : ${concat(inline.pieces(value))})`],
      },
    }
  },
  annotated: (def, variant) => (def.include || typeof def.exclude === 'object' ? byWalker(def) : inner(def, variant)),
  optional: inner,
  default: inner,
  check: inner,
  checkAsync: inner,
  transform: inner,
  catch: inner,
  before: inner,
  after: inner,
}

/** Goes by the value, so that the models in an array or a plain object are still written by generated code. */
function unknownWriter(def: Def, { writerFor }: Variant): Writer {
  const write: Write = (text, value, walk, depth) => {
    const sort = classify(value)
    if (sort === 'model') return writerFor(modelOf(value as object) as ModelDef).write(text, value, walk, depth)
    return (sort === 'array' ? writeItems : sort === 'plain' ? writeEntries : writeOther)(text, value, walk, depth)
  }
  const writeItems = arrayWriter(def, { write }).write
  const writeEntries = recordWrite(def, write)
  const writeOther = scalarWrite(def)
  return { write }
}

function writesOf(byAlias: boolean, omits: boolean): (def: Def) => () => Write | false | undefined {
  const variant: Variant = { byAlias, omits, writerFor: memoize((def: Def) => visit(def, WRITERS, variant)) }
  return memoize((def: Def) => whenHot(() => variant.writerFor(def).write))
}

const WRITES = /* @__PURE__ */ [false, true].map((byAlias) => [false, true].map((omits) => writesOf(byAlias, omits)))

/** The generated writer for a type, or for any value, once it has been asked for a few times and if that is allowed. */
export function compiledWrite(def: Def | undefined, { byAlias, omits }: Walk): Write | false | undefined {
  return WRITES[Number(byAlias)]?.[Number(omits !== undefined)]?.(def ?? ANYTHING)()
}
