import * as z from 'zod'
import { mapFields, type Shape } from '../workloads/shape'
import { type Library, once } from './library'

const declare: (shape: Shape) => z.ZodType = once((shape): z.ZodType => {
  switch (shape.kind) {
    case 'string': {
      const text = shape.minLength === undefined ? z.string() : z.string().min(shape.minLength)
      return shape.pattern ? text.regex(shape.pattern) : text
    }
    case 'int':
    case 'number': {
      const base = shape.kind === 'int' ? z.int() : z.number()
      const number = shape.min === undefined ? base : base.min(shape.min)
      return shape.max === undefined ? number : number.max(shape.max)
    }
    case 'boolean':
      return z.boolean()
    case 'uuid':
      return z.guid()
    case 'datetime': {
      const text = z.iso.datetime({ offset: true }).transform((iso) => new Date(iso))
      return shape.orSeconds ? z.union([text, z.number().transform((seconds) => new Date(seconds * 1000))]) : text
    }
    case 'enum':
      return shape.values.length === 1 ? z.literal(shape.values[0]) : z.enum(shape.values)
    case 'array':
      return z.array(declare(shape.item))
    case 'optional':
    case 'nullable':
      return declare(shape.inner)[shape.kind]()
    case 'default':
      return declare(shape.inner).default(shape.value)
    case 'check':
      return declare(shape.inner).refine(shape.test as () => boolean)
    case 'union': {
      const members = shape.members.map(declare) as [z.ZodObject]
      return shape.tag ? z.discriminatedUnion(shape.tag, members) : z.union(members)
    }
    case 'object':
      return z.object(mapFields(shape, declare))
  }
})

/** zod, plain or through `z.compile`. */
export function zod(isCompiled: boolean, config: { jitless?: boolean } = {}): Library {
  z.config(config)
  const schemaFor = (shape: Shape): z.ZodType =>
    isCompiled ? z.compile(declare(shape), { strict: true }) : declare(shape)
  return {
    parser(shape) {
      const schema = schemaFor(shape)
      return (input) => schema.parse(input)
    },
    messages(shape) {
      const schema = schemaFor(shape)
      return (input) => schema.safeParse(input).error?.issues.map((issue) => issue.message) ?? []
    },
  }
}
