import * as v from 'valibot'
import { mapFields, type Shape } from '../workloads/shape'
import { type Library, once } from './library'

/** A schema with the actions that apply, and without a pipe if none does. */
function piped(schema: v.GenericSchema, ...actions: unknown[]): v.GenericSchema {
  const present = actions.filter(Boolean) as v.GenericPipeAction[]
  return present.length > 0 ? v.pipe(schema, ...present) : schema
}

const declare: (shape: Shape) => v.GenericSchema = once((shape): v.GenericSchema => {
  switch (shape.kind) {
    case 'string':
      return piped(v.string(), shape.minLength && v.minLength(shape.minLength), shape.pattern && v.regex(shape.pattern))
    case 'int':
    case 'number':
      return piped(
        v.number(),
        shape.kind === 'int' && v.integer(),
        shape.min !== undefined && v.minValue(shape.min),
        shape.max !== undefined && v.maxValue(shape.max),
      )
    case 'boolean':
      return v.boolean()
    case 'uuid':
      return piped(v.string(), v.uuid())
    case 'datetime': {
      const text = piped(
        v.string(),
        v.isoTimestamp(),
        v.transform((iso: string) => new Date(iso)),
      )
      return shape.orSeconds
        ? v.union([
            text,
            piped(
              v.number(),
              v.transform((seconds: number) => new Date(seconds * 1000)),
            ),
          ])
        : text
    }
    case 'enum':
      return shape.values.length === 1 ? v.literal(shape.values[0]) : v.picklist(shape.values)
    case 'array':
      return v.array(declare(shape.item))
    case 'optional':
      return v.optional(declare(shape.inner))
    case 'nullable':
      return v.nullable(declare(shape.inner))
    case 'default':
      return v.optional(declare(shape.inner), shape.value)
    case 'check':
      return piped(declare(shape.inner), v.check(shape.test as () => boolean))
    case 'union':
      return shape.tag ? v.variant(shape.tag, shape.members.map(declare) as never) : v.union(shape.members.map(declare))
    case 'object':
      return v.object(mapFields(shape, declare))
  }
})

export default {
  parser(shape) {
    const schema = declare(shape)
    return (input) => v.parse(schema, input)
  },
  messages(shape) {
    const schema = declare(shape)
    return (input) => v.safeParse(schema, input).issues?.map((issue) => issue.message) ?? []
  },
} satisfies Library
