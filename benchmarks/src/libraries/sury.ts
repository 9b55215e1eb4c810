import * as S from 'sury'
import { mapFields, type Shape } from '../workloads/shape'
import { type Library, once } from './library'

type Schema = S.Schema<unknown, unknown>
// sury's types work each operation out from the schema, which here is known only at run time.
type Operation = (input: unknown) => never
const { union, schema } = S as unknown as Record<'union' | 'schema', (parts: object) => unknown>

const declare: (shape: Shape) => Schema = once((shape) => schemaFor(shape) as Schema)

function schemaFor(shape: Shape): unknown {
  switch (shape.kind) {
    case 'string': {
      const text = shape.minLength === undefined ? S.string : S.minLength(S.string, shape.minLength)
      return shape.pattern ? S.pattern(text, shape.pattern) : text
    }
    case 'int':
    case 'number': {
      const base = shape.kind === 'int' ? S.integer : S.number
      const number = shape.min === undefined ? base : S.gte(base, shape.min)
      return shape.max === undefined ? number : S.lte(number, shape.max)
    }
    case 'boolean':
      return S.boolean
    case 'uuid':
      return S.uuid
    case 'datetime': {
      const text = S.to(S.isoDateTime, S.date)
      if (!shape.orSeconds) return text
      const seconds = S.to(S.number, S.date, {
        decode: (count) => new Date(count * 1000),
        encode: (date) => date.getTime() / 1000,
      })
      return union([text, seconds])
    }
    case 'enum':
      return shape.values.length === 1 ? S.literal(shape.values[0]) : union(shape.values)
    case 'array':
      return S.array(declare(shape.item) as S.Schema<string, string>)
    case 'optional':
      return S.optional(declare(shape.inner))
    case 'nullable':
      return union([declare(shape.inner), null])
    case 'default':
      return S.optional(declare(shape.inner), Array.isArray(shape.value) ? () => [] : shape.value)
    case 'check':
      return S.refine(declare(shape.inner), shape.test as () => boolean)
    case 'union':
      return union(shape.members.map(declare))
    case 'object':
      return schema(mapFields(shape, declare))
  }
}

// It stops at the first fault, so it has no `messages`.
export default {
  parser: (shape) => S.parseOrThrow(declare(shape)),
  reader: (shape) => S.decodeOrThrow(S.jsonString, declare(shape)) as Operation,
  writer: (shape) => S.encodeOrThrow(declare(shape), S.jsonString) as Operation,
} satisfies Library
