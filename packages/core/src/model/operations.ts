import { defOf } from '../declare/def-of'
import { isObject, modelOf } from '../def/classify'
import type { Class, ModelDef, Values } from '../def/def'
import { recheckAll } from '../engine/entry'
import { INIT, VALIDATE } from '../engine/mode'
import type { AsyncOptions, ParseOptions } from '../engine/options'
import { dataOf } from '../engine/run'
import { parseAsync } from '../engine/waiting/await'
import { cannotWait, waits } from '../engine/waiting/waits'
import { clone, copyModel } from '../instance/clone'
import { instantiate } from '../instance/construct'
import { instantiateCopy } from '../instance/copying'
import { defaultsOf } from '../instance/defaults-record'
import { namesSet, requireModel } from '../instance/fields-set'
import { extraKeys, ownValues } from '../instance/own-values'
import { propertyDef } from '../instance/typed-value'
import { quote } from '../issues/quote'
import { trustedValues } from '../kinds/object/trusted'
import { parseUpdate } from '../kinds/object/update'
import type { Infer, InfoOf } from '../typing/infer'
import type { Deep, DeepPartial } from '../typing/patch'
import type { AnyType } from '../typing/type'
import { changesOf } from './patch'

type InitOf<T> = [InfoOf<T>] extends [never]
  ? T
  : InfoOf<T> extends { names: string }
    ? InfoOf<T>['init']
    : { root: InfoOf<T>['init'] }
type NameOf<T> = [InfoOf<T>] extends [never]
  ? keyof T & string
  : InfoOf<T> extends { names: infer Name }
    ? Name
    : 'root'

/** An instance of a class from `partial({ deep: true })`. */
type DeepPatch<T> = { '~model'(): { config: Deep } } & DeepPartial<T>

/** Options of `copy`. */
export interface CopyOptions<T> {
  /** New values by field name, or a parsed patch, of which only the `fieldsSet` apply. They are validated. */
  readonly update?: { [Name in keyof InitOf<T>]?: InitOf<T>[Name] | undefined } | DeepPatch<T> | undefined
  /** Copy what the fields hold too. */
  readonly deep?: boolean | undefined
  /** Given to checks and rules as `ctx.context`. */
  readonly context?: unknown
  /** Pass over the checks that wait. Without it, an update that touches one throws a `TypeError`. */
  readonly skipAsync?: boolean | undefined
}

/**
 * A new instance of the same class. With an `update`, that is validated and the rules run again.
 *
 * @example
 * const renamed = copy(user, { update: { name: 'Ann' } })
 */
export function copy<T extends object>(instance: T, options: NoInfer<CopyOptions<T>> = {}): T {
  const def = requireModel(instance, 'copy')
  const { update, deep, context, skipAsync, ...others } = options
  const [stray] = Object.keys(others)
  if (stray !== undefined) throw new TypeError(`copy has no option ${quote(stray)}. New values go in { update }.`)
  const values = ownValues(def, instance)
  if (deep) for (const key of Object.keys(values)) values[key] = clone(propertyDef(def, key), values[key], {}, 1)
  const copyOther = deep ? (value: unknown) => clone(undefined, value, {}, 1) : undefined
  if (update === undefined) return copyModel(def, instance, values, copyOther) as T
  if (!isObject(update)) throw new TypeError('The update of copy must be an object.')

  const patchDef = modelOf(update)
  const changes = patchDef ? changesOf(patchDef, update, instance, context) : (update as Values)
  if (!skipAsync) refuseWaiting(def, Object.keys(changes))
  // A patch's values have been through their hooks already, and must not go through them again.
  const current = { values, defaults: defaultsOf(instance), isCopy: true, original: instance, copyOther }
  return instantiateCopy(def, parseUpdate(def, current, changes, patchDef ? VALIDATE : INIT, context)) as T
}

function refuseWaiting(def: ModelDef, names: readonly string[]): void {
  if (!waits(def)) return
  const isRead = (name: string): boolean =>
    def.rules.some((rule) => rule.waits && (rule.fields?.includes(name) ?? true))
  const name = names.find((name) => isRead(name) || [propertyDef(def, name) ?? []].flat().some(waits))
  if (name !== undefined) throw cannotWait(`${def.name}.${name}`)
}

/**
 * The names of the fields that were supplied, or no longer equal their default. Extras count too.
 *
 * @example
 * fieldsSet(User.parse({ id: 7 })) // Set { 'id' }
 */
export function fieldsSet<T extends object>(instance: T): Set<NameOf<T>> {
  return new Set(namesSet(requireModel(instance, 'fieldsSet'), instance)) as Set<NameOf<T>>
}

/**
 * Checks an instance's current values against its types, constraints, checks and rules, and gives it back.
 * It converts nothing and runs no hooks. What is wrong is thrown as a `ValidationError`.
 *
 * @example
 * user.age = -1
 * validate(user) // throws a ValidationError
 */
export function validate<T extends object>(instance: T, options?: Pick<ParseOptions, 'context' | 'skipAsync'>): T {
  recheckAll(requireModel(instance, 'validate'), instance, { context: options?.context, skipAsync: options?.skipAsync })
  return instance
}

/**
 * `validate`, which also awaits the checks that wait.
 *
 * @example
 * await validateAsync(user, { context: { db } })
 */
export async function validateAsync<T extends object>(
  instance: T,
  options?: Pick<AsyncOptions, 'context' | 'concurrency' | 'signal'>,
): Promise<T> {
  const { context, concurrency, signal } = options ?? {}
  dataOf(
    await parseAsync(requireModel(instance, 'validateAsync'), instance, { context, concurrency, signal }, VALIDATE),
  )
  return instance
}

/**
 * Builds an instance from values that you trust, by field name. It fills defaults, and checks and converts nothing.
 *
 * @example
 * const user = construct(User, rowFromOwnDatabase)
 */
export function construct<T extends object>(type: Class<T>, values: NoInfer<Partial<InitOf<T>>>): T {
  const def = defOf(type)
  if (def.kind !== 'model') throw new TypeError('construct takes a model class.')
  return instantiate(def, trustedValues(def, values as Values)) as T
}

type ExtraOf<T> = InfoOf<T> extends { config: { extra: infer Extra extends AnyType } } ? Infer<Extra> : unknown

/**
 * The keys of an instance that are no fields, with their values. Where `extra` is a type, they have that type.
 *
 * @example
 * class Scores extends Model({ game: t.string() }, { extra: t.int() }) {}
 * extrasOf(Scores.parse({ game: 'go', ann: '3' })) // { ann: 3 }
 */
export function extrasOf<T extends object>(instance: T): Record<string, ExtraOf<T>> {
  const keys = extraKeys(requireModel(instance, 'extrasOf'), instance)
  return Object.fromEntries(keys.map((key) => [key, (instance as Values)[key] as never]))
}
