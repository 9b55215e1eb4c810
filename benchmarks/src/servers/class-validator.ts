import { Type } from 'class-transformer'
import * as v from 'class-validator'
import type { Shape } from '../workloads/shape'

/** An object's shape as a decorated class. */
export function classFor(shape: Shape): new () => object {
  if (shape.kind !== 'object') throw new Error(`A class cannot stand for the kind ${shape.kind}.`)
  class Dto {}
  for (const [name, field] of Object.entries(shape.fields)) {
    for (const decorate of decoratorsFor(field, {})) if (decorate) decorate(Dto.prototype, name)
  }
  return Dto
}

function decoratorsFor(shape: Shape, options: v.ValidationOptions): (PropertyDecorator | false | undefined)[] {
  switch (shape.kind) {
    case 'string':
      return [
        v.IsString(options),
        shape.minLength !== undefined && v.MinLength(shape.minLength, options),
        shape.pattern && v.Matches(shape.pattern, options),
      ]
    case 'int':
    case 'number':
      return [
        shape.kind === 'int' ? v.IsInt(options) : v.IsNumber({}, options),
        shape.min !== undefined && v.Min(shape.min, options),
        shape.max !== undefined && v.Max(shape.max, options),
      ]
    case 'uuid':
      return [v.IsUUID(undefined, options)]
    case 'datetime':
      return [Type(() => Date), v.IsDate(options)]
    case 'enum':
      return [v.IsIn(shape.values, options)]
    case 'optional':
      return [v.IsOptional(), ...decoratorsFor(shape.inner, options)]
    case 'array':
      return [v.IsArray(), ...decoratorsFor(shape.item, { each: true })]
    default: {
      const Nested = classFor(shape)
      return [Type(() => Nested), v.IsDefined(), v.ValidateNested(options)]
    }
  }
}
