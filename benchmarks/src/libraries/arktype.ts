import { type Type, type } from 'arktype'
import { mapFields, type Shape } from '../workloads/shape'
import { type Library, once } from './library'

/** The key that has an object built anew, without unknown keys. A process has one contestant, and so one setting. */
let undeclared: { '+'?: 'delete' } = {}

const declare: (shape: Shape) => Type = once((shape): Type => {
  switch (shape.kind) {
    case 'string': {
      const text = type.raw(shape.minLength ? `string >= ${shape.minLength}` : 'string')
      return shape.pattern ? type.raw([text, '&', shape.pattern]) : text
    }
    case 'int':
    case 'number': {
      const number = shape.kind === 'int' ? 'number.integer' : 'number'
      if (shape.min === undefined) return type.raw(number)
      return type.raw(
        shape.max === undefined ? `${number} >= ${shape.min}` : `${shape.min} <= ${number} <= ${shape.max}`,
      )
    }
    case 'boolean':
      return type.raw('boolean')
    case 'uuid':
      return type.raw('string.uuid')
    case 'datetime': {
      const text = type.raw('string.date.iso.parse')
      return shape.orSeconds
        ? type.raw([text, '|', ['number', '=>', (seconds: number) => new Date(seconds * 1000)]])
        : text
    }
    case 'enum':
      return type.raw(['===', ...shape.values])
    case 'array':
      return type.raw([declare(shape.item), '[]'])
    case 'nullable':
      return type.raw([declare(shape.inner), '|', 'null'])
    case 'optional':
    case 'default':
      return declare(shape.inner)
    case 'check':
      return type.raw([declare(shape.inner), ':', shape.test])
    case 'union':
      return shape.members.map(declare).reduce((union, member) => type.raw([union, '|', member]))
    case 'object':
      return type.raw({ ...undeclared, ...mapFields(shape, propertyFor) })
  }
})

/** Only a property can be optional, or have a default. */
function propertyFor(field: Shape): unknown {
  if (field.kind === 'optional') return [declare(field), '?']
  if (field.kind !== 'default') return declare(field)
  return [declare(field), '=', Array.isArray(field.value) ? () => [] : field.value]
}

/** arktype. By default it copies an object only where something in it is converted; `isFresh` has it copy each. */
export function arktype(isFresh: boolean): Library {
  undeclared = isFresh ? { '+': 'delete' } : {}
  return {
    parser: (shape) => declare(shape).assert,
    messages(shape) {
      const schema = declare(shape)
      return (input) => {
        const result = schema(input)
        return result instanceof type.errors ? result.issues.map((error) => error.message) : []
      }
    },
    isUntidy: !isFresh,
  }
}
