// Models and objects with no methods, and the ways to derive another as functions.

import { ROOTS, RULES, WAITING, WRITING } from '../declare/features'
import { TypeObject } from '../declare/type'
import type { Config } from '../def/config'
import type { ParseContext } from '../def/context'
import { plainJson } from '../dump/plain-json'
import { addParts } from '../engine/parts'
import { baseFor } from '../model/base'
import { declareModel, declareRoot } from '../model/declaration'
import * as derive from '../model/derivations'
import { objectClass } from '../model/object-type'
import type { Exact, FieldTypes, FieldValues, NoConfig } from '../typing/fields'
import type { Flat } from '../typing/infer'
import type { Derived, Extension, Fielded, Mini, MiniClass, MiniRootClass } from '../typing/mini'
import type { ObjectOf, RootConfig, RuleOptions } from '../typing/model'
import type { Deep, OptionalFields, PatchedFields, RequiredFields } from '../typing/patch'
import type { AnyType, Verdict } from '../typing/type'
import { bringing } from './bare'

/**
 * Makes the base class of a model with these fields.
 *
 * @example
 * class User extends Model({ id: int(), name: optional(string()) }) {}
 */
export function Model<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): MiniClass<F, C>
export function Model(fields: FieldTypes, config?: Config): unknown {
  addParts({ plainJson })
  return baseFor(declareModel(fields, config))
}

/**
 * Makes the base class of a model that wraps one value as `.root`, and is that value on the wire.
 *
 * @example
 * class Pets extends RootModel(array(string())) {}
 */
export function RootModel<T extends AnyType, const C = NoConfig>(
  type: T,
  config?: Exact<C, RootConfig>,
): MiniRootClass<T, C>
export function RootModel(root: AnyType, config?: Config): unknown {
  addParts(ROOTS, WRITING)
  return baseFor(declareRoot(root, config))
}

const ObjectType = /* @__PURE__ */ objectClass(TypeObject)

/**
 * A plain object with these fields. It takes a model's config, but has no class.
 *
 * @example
 * const Point = object({ x: number(), y: number() })
 */
export function object<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): Mini<ObjectOf<F, C>>
export function object(fields: FieldTypes, config?: Config): unknown {
  // An object may be given more keys later, which must not be written.
  addParts(WRITING)
  return new ObjectType(declareModel(fields, config))
}

/**
 * A base class, or an object, with more fields: those given, or another model's with its rules.
 *
 * @example
 * class Admin extends extend(User, { level: int() }) {}
 */
export const extend: {
  <T extends Fielded, G extends FieldTypes, const D = NoConfig>(
    type: T,
    fields: G,
    config?: Exact<D>,
  ): Extension<T, G, D>
  <T extends Fielded, G, const D = NoConfig>(
    type: T,
    model: AnyType & { readonly '~reused': G },
    config?: Exact<D>,
  ): Extension<T, G, D>
} = /* @__PURE__ */ bringing(derive.extend, WRITING)

/**
 * Adds a check across some fields, or all. It runs whenever those are valid.
 *
 * @example
 * class Trip extends rule(Model({ from: int(), to: int() }), ({ from, to }) => from < to || 'Ends too early') {}
 */
export const rule: {
  <T extends Fielded, const Name extends keyof T['fields']>(
    type: T,
    names: readonly Name[],
    test: (values: NoInfer<Flat<FieldValues<Pick<T['fields'], Name>>>>, ctx: ParseContext) => boolean | string,
    options?: RuleOptions<keyof T['fields']>,
  ): T
  <T extends Fielded>(
    type: T,
    test: (values: NoInfer<Flat<FieldValues<T['fields']>>>, ctx: ParseContext) => boolean | string,
    options?: RuleOptions<keyof T['fields']>,
  ): T
} = /* @__PURE__ */ bringing(derive.rule, RULES)

/**
 * Adds a check across some fields, or all, that is awaited.
 *
 * @example
 * class Booking extends ruleAsync(Model({ seat: int() }), async ({ seat }) => (await isFree(seat)) || 'Taken') {}
 */
export const ruleAsync: {
  <T extends Fielded, const Name extends keyof T['fields']>(
    type: T,
    names: readonly Name[],
    test: (values: NoInfer<Flat<FieldValues<Pick<T['fields'], Name>>>>, ctx: ParseContext) => Verdict,
    options?: RuleOptions<keyof T['fields']>,
  ): T
  <T extends Fielded>(
    type: T,
    test: (values: NoInfer<Flat<FieldValues<T['fields']>>>, ctx: ParseContext) => Verdict,
    options?: RuleOptions<keyof T['fields']>,
  ): T
} = /* @__PURE__ */ bringing(derive.ruleAsync, RULES, WAITING)

/**
 * A base class, or an object, with only these fields, and the rules that need no others.
 *
 * @example
 * class Contact extends pick(User, 'name', 'email') {}
 */
export const pick: <T extends Fielded, Name extends keyof T['fields']>(
  type: T,
  ...names: Name[]
) => Derived<T, Pick<T['fields'], NoInfer<Name>>> = /* @__PURE__ */ bringing(derive.pick)

/**
 * A base class, or an object, without these fields, or the rules that need them.
 *
 * @example
 * class NewUser extends omit(User, 'id') {}
 */
export const omit: <T extends Fielded, Name extends keyof T['fields']>(
  type: T,
  ...names: Name[]
) => Derived<T, Omit<T['fields'], NoInfer<Name>>> = /* @__PURE__ */ bringing(derive.omit)

/**
 * A base class, or an object, in which every field is optional and no default is filled.
 *
 * @example
 * class UserPatch extends partial(User, { deep: true }) {}
 */
export const partial: {
  <T extends Fielded>(type: T, options?: { readonly deep?: false | undefined }): Derived<T, OptionalFields<T['fields']>>
  <T extends Fielded>(type: T, options: { readonly deep: true }): Derived<T, PatchedFields<T['fields']>, Deep>
} = /* @__PURE__ */ bringing(derive.partial, { plainJson })

/**
 * The reverse of `partial`, for the named fields or for all.
 *
 * @example
 * class Reachable extends required(User, 'email') {}
 */
export const required: <T extends Fielded, Name extends keyof T['fields'] = keyof T['fields']>(
  type: T,
  ...names: Name[]
) => Derived<T, RequiredFields<T['fields'], NoInfer<Name>>> = /* @__PURE__ */ bringing(derive.required)
