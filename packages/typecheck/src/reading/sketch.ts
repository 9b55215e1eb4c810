import { type Type, t } from '@modelcast/core'
import type { Primitive } from '@modelcast/core/kit'
import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import { alternativesOf, typeArgumentsOf } from '../compiler/types'
import { constantOfType, UNKNOWN } from './constants'
import { isType, withMethods } from './library'
import { abstain, opaque, unseen } from './opaque'
import { type Shape, shapeOf, shapeOfInstance } from './shape'

/**
 * A stand-in made from a static type alone, for a built package or a call that cannot be followed. It has the
 * structure that leads to nested models, and no constraints.
 */
export function sketch(c: Compiler, given: ts.Type, forShape: (shape: Shape) => Type): Type {
  const type = withMethods(c, given)
  const shape = shapeOf(c, type)
  if (shape) return forShape(shape)
  const [first] = isType(c, type) ? typeArgumentsOf(c, type) : []
  if (!first) return unseen()
  const inner = (part = first): Type => sketch(c, part, forShape)
  switch (type.getSymbol()?.name) {
    case 'Optional':
    case 'Defaulted':
      return inner().optional()
    case 'Nullable':
      return inner().nullable()
    case 'Catching':
      return inner().catch(abstain)
    case 'Transformed':
      return inner().transform(abstain, inner(typeArgumentsOf(c, type)[1]))
    case 'Branded':
    case 'Encoded':
      return inner()
    case 'ArrayOf':
      return t.array(inner())
    case 'SetOf':
      return t.set(inner())
    case 'RecordOf':
      return t.record(inner())
    case 'UnionOf':
      return c.checker.isTupleType(first) ? t.union(typeArgumentsOf(c, first).map(inner)) : opaque()
    case 'Lazy': {
      const target = shapeOfInstance(c, first)
      return target ? forShape(target) : opaque()
    }
    case 'Scalar': {
      const values = alternativesOf(c, first).map((one) =>
        one.flags & c.TypeFlags.Object ? UNKNOWN : constantOfType(c, one),
      )
      return values.includes(UNKNOWN) || values.includes(undefined) ? opaque() : t.literal(...(values as Primitive[]))
    }
    case 'Custom':
      return opaque()
    default:
      // `Modified` may hide a `before`, which could make anything of the input.
      return unseen()
  }
}
