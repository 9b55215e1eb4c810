import {
  DefinitionError,
  type DumpOptions,
  type EncodeContext,
  type Encoders,
  type JsonOptions,
  SerializationError,
} from '@modelcast/core'
import { declaredBy, dumpWith, isObject, modelOf, startWalk, type WalkSettings, walkFor } from '@modelcast/core/kit'
import { checkJsonOptions, engineFor, refuseEngine } from '../engine'
import type { JsonTextOptions } from '../text-options'
import { walking } from './pieces'
import { withSortedKeys } from './sort-keys'
import { textSettings } from './text-settings'
import { compiledWrite } from './writer'

/** What `JSON.parse` can give. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue }

/** Options of `toJson` and `toJsonValue`: those of `dump`, and their own. */
export interface ToJsonOptions<T = unknown> extends DumpOptions<T> {
  /** They win over every model's encoders, but not over a field's `.encode`. */
  readonly encoders?: Encoders | undefined
  /** Spaces, or text, for each level. `toJsonValue` has no use for it. */
  readonly indent?: number | string | undefined
  /** Gives a form to a value that has no encoder, no built-in form and no `toJSON`. */
  readonly fallback?: ((value: unknown, ctx: EncodeContext) => unknown) | undefined
  /** Takes the place of the same keys in each model's `json` config. */
  readonly json?: JsonTextOptions | undefined
  /** Write keys in order, at every depth. */
  readonly sortKeys?: boolean | undefined
}

/**
 * A model, or anything that holds models, as plain JSON values, with keys by alias.
 *
 * @example
 * class Scan extends Model({ at: t.datetime() }) {}
 * toJsonValue(new Scan({ at: new Date(0) })) // { at: '1970-01-01T00:00:00.000Z' }
 */
export function toJsonValue<T>(value: T, options: ToJsonOptions<NoInfer<T>> = {}): JsonValue {
  checkJsonOptions(options.json)
  if (options.json?.infNan === 'constants') {
    throw new DefinitionError(`only text can hold infNan: 'constants'. Use toJson, or infNan: 'string'.`)
  }
  if (!options.sortKeys) return treeOf(value, options as ToJsonOptions, {}) as JsonValue
  const { stringify } = textSettings(undefined, true)
  return withSortedKeys(treeOf(value, options as ToJsonOptions, { stringify })) as JsonValue
}

/**
 * A model, or anything that holds models, as JSON text, with keys by alias.
 *
 * @example
 * class User extends Model({ id: t.int().alias('uid'), role: t.string().default('member') }) {}
 * toJson(new User({ id: 7 }), { excludeUnset: true }) // '{"uid":7}'
 */
export function toJson<T>(value: T, options?: ToJsonOptions<NoInfer<T>>): string {
  const call = (options ?? NO_OPTIONS) as ToJsonOptions
  const def = declaredBy(call) ?? (isObject(value) ? modelOf(value) : undefined)
  const engine = engineFor('stringify', def, call.json)
  const { include, exclude, encoders, json, indent, maxDepth, excludeComputed, sortKeys } = call
  if (engine && json?.infNan === 'constants') refuseEngine('stringify', `infNan: 'constants'`)
  // Generated code writes whole values, in their built-in forms and on one line.
  if (
    engine ||
    include ||
    exclude ||
    encoders ||
    json ||
    indent ||
    excludeComputed ||
    sortKeys ||
    maxDepth !== undefined
  ) {
    const text = textSettings(engine, sortKeys)
    return text.stringify(treeOf(value, call, text), indent)
  }
  const walk = options ? walkFor(value, call, settingsFor(call)) : startWalk(USUAL)
  const write = compiledWrite(def, walk) || walking(declaredBy(call))
  return write('', value, walk, 0) ?? refuseUndefined()
}

const NO_OPTIONS = {}
const USUAL: WalkSettings = { form: 'json', byAlias: true }

function settingsFor({ byAlias = true, encoders, json, fallback }: ToJsonOptions): WalkSettings {
  return { form: 'json', byAlias, encoders, json: json as JsonOptions | undefined, fallback }
}

function treeOf(value: unknown, options: ToJsonOptions, text: Pick<WalkSettings, 'longNumber' | 'stringify'>): unknown {
  const tree = dumpWith(value, options, { ...settingsFor(options), ...text })
  return tree === undefined ? refuseUndefined() : tree
}

function refuseUndefined(): never {
  throw new SerializationError('undefined has no JSON form.', [])
}
