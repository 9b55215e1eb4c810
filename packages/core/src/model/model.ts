import type { Config } from '../def/config'
import type { Exact, FieldTypes, NoConfig } from '../typing/fields'
import type { ModelClass, RootConfig, RootModelClass } from '../typing/model'
import type { AnyType } from '../typing/type'
import { declareModel, declareRoot } from './declaration'
import { createBase } from './statics'

/**
 * Makes the base class of a model with these fields.
 *
 * @example
 * class User extends Model({ id: t.int(), name: t.string().default('Jane Doe') }) {}
 */
export function Model<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): ModelClass<F, C>
export function Model(fields: FieldTypes, config?: Config): unknown {
  return createBase(declareModel(fields, config))
}

/**
 * Makes the base class of a model that wraps one value as `.root`, and is that value on the wire.
 *
 * @example
 * class Pets extends RootModel(t.array(t.string())) {}
 */
export function RootModel<T extends AnyType, const C = NoConfig>(
  type: T,
  config?: Exact<C, RootConfig>,
): RootModelClass<T, C>
export function RootModel(root: AnyType, config?: Config): unknown {
  return createBase(declareRoot(root, config))
}
