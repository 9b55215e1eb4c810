import type { Encoders, Encoding, JsonOptions } from '../def/config'
import type { EncodeContext, Path } from '../def/context'
import type { Def, FieldedDef, MemberSearch } from '../def/def'
import { MAX_DEPTH } from '../def/limits'
import { SerializationError } from '../issues/serialization-error'
import type { Field } from '../kinds/object/fields'

/** How one dump is made. */
export interface WalkSettings extends Pick<MemberSearch, 'members'> {
  /** `'json'` gives only JSON values. `'log'` is `'native'`, but leaves alone a model that can print itself. */
  readonly form: 'native' | 'json' | 'log'
  readonly byAlias: boolean
  /** Copies a native value that has no parts to walk, such as a Date. */
  readonly copy?: ((def: Def | undefined, value: unknown) => unknown) | undefined
  readonly excludeComputed?: boolean | undefined
  readonly subclassFields?: boolean | undefined
  readonly revealSecrets?: boolean | undefined
  /** `false` skips each model's `validateOnDump`, and `true` says that the value has been checked already. */
  readonly validate?: boolean | undefined
  readonly context?: unknown
  readonly maxDepth?: number | undefined
  readonly encoders?: Encoders | undefined
  readonly json?: JsonOptions | undefined
  readonly fallback?: ((value: unknown, ctx: EncodeContext) => unknown) | undefined
  /** Whether to leave out a field, for a reason other than a selection. An extra has no `field`. */
  readonly omits?: ((value: unknown, field: Field | undefined, instance: object) => boolean) | undefined
  /** What stands for a JSON number that a double cannot hold. Without it, such a number is an error. */
  readonly longNumber?: ((digits: string) => unknown) | undefined
  /** Writes a `t.json` field's text, where `JSON.stringify` does not know what `longNumber` gives. */
  readonly stringify?: ((value: unknown) => string | undefined) | undefined
}

/** A dump in progress. */
export interface Walk extends WalkSettings, Pick<MemberSearch, 'fits'> {
  readonly path: Path
  readonly maxDepth: number
  /** How many containers and encoders lie above the present value. */
  depth: number
  scope: Scope
  /** Inside what an encoder returned, the declared types of the objects that it was given. */
  parts?: ReadonlyMap<unknown, Def> | undefined
}

/** What the enclosing models have set. */
export interface Scope {
  /** The encoders to ask, in order: the call's, then each model's from the innermost outwards. */
  readonly encoders: readonly Encoders[]
  readonly json: JsonOptions
  /** Whether a model above has been validated, and with it all that it holds. */
  readonly isValidated: boolean
}

/** The scope inside a model. */
export function scopeInside({ config }: FieldedDef, outer: Scope, call: WalkSettings): Scope {
  if (!config.encoders && !config.json && !config.validateOnDump) return outer
  const { encoders } = outer
  const afterCall = call.encoders ? 1 : 0
  return {
    encoders: config.encoders
      ? [...encoders.slice(0, afterCall), config.encoders, ...encoders.slice(afterCall)]
      : encoders,
    json: { ...outer.json, ...config.json, ...call.json },
    isValidated: outer.isValidated || Boolean(config.validateOnDump),
  }
}

/** The scope at the top of a dump. */
function outermostScope({ encoders, json = {}, validate }: WalkSettings): Scope {
  return { encoders: encoders ? [encoders] : [], json, isValidated: validate !== undefined }
}

/** The encoder for a value: that of the first level which has one for its class. */
export function encodingFor(value: unknown, { encoders }: Scope): Encoding | undefined {
  if (encoders.length === 0 || value === null || value === undefined) return undefined
  const prototype: object | null = Object.getPrototypeOf(value)
  for (const level of encoders) {
    const encoding = prototype && level.find(prototype)
    if (encoding) return encoding
  }
  return undefined
}

/** Ends a dump at the present place. */
export function refuse(walk: Walk, problem: string, cause?: unknown): never {
  throw new SerializationError(problem, walk.path, cause === undefined ? undefined : { cause })
}

/** Starts a dump. */
export function startWalk(settings: WalkSettings): Walk {
  // Every walk has the same shape, which keeps reading it quick.
  const {
    form,
    byAlias,
    copy,
    excludeComputed,
    subclassFields,
    revealSecrets,
    context,
    encoders,
    json,
    fallback,
    omits,
    members,
    longNumber,
    stringify,
  } = settings
  const { maxDepth = MAX_DEPTH } = settings
  const scope = outermostScope(settings)
  return {
    form,
    byAlias,
    copy,
    excludeComputed,
    subclassFields,
    revealSecrets,
    context,
    encoders,
    json,
    fallback,
    omits,
    longNumber,
    stringify,
    members,
    fits: undefined,
    maxDepth,
    scope,
    path: [],
    depth: 0,
    parts: undefined,
  }
}
