import { attachModifiers, ChainableType } from '../../declare/methods'
import type { Config } from '../../def/config'
import type { HasDef } from '../../def/def'
import { declareModel } from '../../model/declaration'
import { type ObjectClass, type ObjectDeclaration, objectClass } from '../../model/object-type'
import { attachDerivations } from '../../model/statics'
import type { Exact, FieldTypes, NoConfig } from '../../typing/fields'
import type { ObjectOf } from '../../typing/model'

let ObjectType: ObjectClass | undefined

/** The `t.object` for a declaration's fields, config and rules. */
export function objectFor(declaration: ObjectDeclaration): HasDef {
  if (!ObjectType) {
    attachModifiers()
    ObjectType = objectClass(ChainableType)
    attachDerivations(ObjectType.prototype)
  }
  return new ObjectType(declaration)
}

/**
 * A plain object with these fields. It takes a model's config, but has no class.
 *
 * @example
 * const Point = t.object({ x: t.number(), y: t.number() })
 */
export function object<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): ObjectOf<F, C>
export function object(fields: FieldTypes, config?: Config): unknown {
  return objectFor(declareModel(fields, config))
}
