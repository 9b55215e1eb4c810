import { attachMethods, attachModifiers, ChainableType, TYPES_ONLY } from '../declare/methods'
import { attachStatics } from '../declare/type'
import type { HasDef } from '../def/def'
import { BaseModel, baseFor } from './base'
import type { Declaration, Declared } from './declaration'
import { extend, omit, partial, pick, rule, ruleAsync } from './derivations'

/** Gives a class, or the prototype of objects' types, the ways to derive another. */
export function attachDerivations(target: object): void {
  attachMethods<(type: HasDef, ...args: never) => HasDef, HasDef>(
    target,
    { extend, rule, ruleAsync, pick, omit, partial },
    (derive, type, args) => derive(type, ...args),
  )
}

/** The ancestor of the default entry's model classes. */
class ChainableModel extends BaseModel {}

let hasStatics = false

/** Makes the base class for a declaration, with all its statics. The first call attaches them, so importing does nothing. */
export function createBase(declaration: Declaration): Declared {
  if (!hasStatics) {
    hasStatics = true
    attachModifiers()
    attachStatics(ChainableModel, ChainableType.prototype, TYPES_ONLY)
    attachDerivations(ChainableModel)
  }
  return baseFor(declaration, ChainableModel)
}
