import { ownOptions } from '../declare/arguments'
import { ownFields } from '../declare/rule'
import type { Config } from '../def/config'
import type { Exact, FieldTypes, NoConfig } from '../typing/fields'
import type { ModelClass, RootConfig, RootModelClass } from '../typing/model'
import type { AnyType } from '../typing/type'
import { createBase } from './statics'
import { MODEL_STYLE, ROOT_STYLE } from './styles'

/**
 * Makes the base class of a model with these fields.
 *
 * @example
 * class User extends Model({ id: t.int(), name: t.string().default('Jane Doe') }) {}
 */
export function Model<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): ModelClass<F, C>
export function Model(fields: FieldTypes, config?: Config): unknown {
  return createBase({
    name: 'Model',
    fields: ownFields(fields),
    config: ownOptions(config),
    rules: [],
    root: false,
    style: MODEL_STYLE,
  })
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
  return createBase({
    name: 'RootModel',
    fields: ownFields({ root }),
    config: ownOptions(config),
    rules: [],
    root: true,
    style: ROOT_STYLE,
  })
}
