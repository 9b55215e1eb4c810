import {
  type DumpOptions,
  type EncodeContext,
  type Encoders,
  type JsonOptions,
  SerializationError,
} from '@modelcast/core'
import { checkDef, type Def, defOf, dumpWith, isObject, memoize, modelOf, type WalkSettings } from '@modelcast/core/kit'
import { checkJsonOptions, engineFor } from '../engine'
import { textSettings } from './text-settings'
import { compiledWrite } from './writer'

/** What `JSON.parse` can give. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue }

/** Options of `toJson` and `toJsonValue`: those of `dump`, and four of their own. */
export interface ToJsonOptions<T = unknown> extends DumpOptions<T> {
  /** They win over every model's encoders, but not over a field's `.encode`. */
  readonly encoders?: Encoders | undefined
  /** Spaces, or text, for each level. `toJsonValue` has no use for it. */
  readonly indent?: number | string | undefined
  /** Gives a form to a value that has no encoder, no built-in form and no `toJSON`. */
  readonly fallback?: ((value: unknown, ctx: EncodeContext) => unknown) | undefined
  /** Takes the place of the same keys in each model's `json` config. */
  readonly json?: JsonOptions | undefined
}

/** A model, or anything that holds models, as plain JSON values, with keys by alias. */
export function toJsonValue<T>(value: T, options: ToJsonOptions<NoInfer<T>> = {}): JsonValue {
  checkJsonOptions(options.json)
  return treeOf(value, options as ToJsonOptions, {}) as JsonValue
}

// A type that is only written has been through no parse, which would have checked it.
const checked = memoize((def: Def): Def => {
  checkDef(def)
  return def
})

/** A model, or anything that holds models, as JSON text, with keys by alias. */
export function toJson<T>(value: T, options?: ToJsonOptions<NoInfer<T>>): string {
  const def: Def | undefined = options?.type
    ? checked(defOf(options.type))
    : isObject(value)
      ? modelOf(value)
      : undefined
  const engine = engineFor('stringify', def, options?.json)
  const isUsual = !engine && (!options || Object.keys(options).every((name) => name === 'type'))
  const write = isUsual && compiledWrite(def)
  if (write) return write('', value, [], 0) ?? refuseUndefined()
  const text = textSettings(engine)
  return text.stringify(treeOf(value, (options ?? {}) as ToJsonOptions, text), options?.indent)
}

function treeOf(value: unknown, options: ToJsonOptions, text: Pick<WalkSettings, 'longNumber' | 'stringify'>): unknown {
  const { byAlias = true, encoders, json, fallback } = options
  const tree = dumpWith(value, options, { form: 'json', byAlias, encoders, json, fallback, ...text })
  return tree === undefined ? refuseUndefined() : tree
}

function refuseUndefined(): never {
  throw new SerializationError('undefined has no JSON form.', [])
}
