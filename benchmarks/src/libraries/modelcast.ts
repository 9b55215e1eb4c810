import {
  type AnyType,
  dump,
  fromJson,
  Model,
  type ModelClass,
  type NoConfig,
  type Type,
  t,
  toCamel,
  toJson,
  toSnake,
} from 'modelcast'
import { mapFields, type Shape } from '../workloads/shape'
import { type Library, once } from './library'

/** The type for a shape. */
export const declare: (shape: Shape) => Type = once((shape) => typeFor(shape) as Type)

function optionsOf({ kind: _, ...options }: Shape): object {
  return options
}

function typeFor(shape: Shape): AnyType {
  switch (shape.kind) {
    case 'string':
      return t.string(optionsOf(shape))
    case 'int':
    case 'number':
      return t[shape.kind](optionsOf(shape))
    case 'boolean':
    case 'uuid':
    case 'datetime':
      return t[shape.kind]()
    case 'enum':
      return shape.values.length === 1 ? t.literal(shape.values[0]) : t.enum(shape.values)
    case 'array':
      return t.array(declare(shape.item))
    case 'optional':
      return declare(shape.inner).optional()
    case 'nullable':
      return declare(shape.inner).nullable()
    case 'default':
      return declare(shape.inner).default(shape.value)
    case 'check':
      return declare(shape.inner).check(shape.test as () => boolean)
    case 'union':
      return t.union(shape.members.map(declare), { discriminator: shape.tag })
    case 'object': {
      const fields: Record<never, never> = mapFields(shape, declare)
      const renamed = (): typeof fields =>
        Object.fromEntries(Object.entries(fields).map(([key, type]) => [toCamel(key), type]))
      const Base = shape.isAliased ? Model(renamed(), { aliasGenerator: toSnake }) : Model(fields)
      return class extends (Base as ModelClass<NoConfig>) {}
    }
  }
}

export default {
  parser(shape) {
    const type = declare(shape)
    return (input) => type.parse(input)
  },
  reader(shape) {
    const type = declare(shape)
    return (text) => fromJson(type, text)
  },
  messages(shape) {
    const type = declare(shape)
    return (input) => type.safeParse(input).issues?.map((issue) => issue.message) ?? []
  },
  writer: () => (value) => toJson(value),
  plain: (result) => dump(result, { byAlias: true }),
} satisfies Library
