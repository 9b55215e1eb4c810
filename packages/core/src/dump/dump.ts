import { checkDef } from '../declare/check-options'
import { defOf } from '../declare/def-of'
import type { Def } from '../def/def'
import { MAX_DEPTH } from '../def/limits'
import { memoize } from '../def/memoize'
import type { AnySelection } from '../def/options'
import { mayBeUnset } from '../def/traits'
import { unwrap } from '../def/traverse'
import { recheckAll } from '../engine/entry'
import { clone } from '../instance/clone'
import { equalValues } from '../instance/equals'
import { isSet } from '../instance/fields-set'
import { isStackOverflow } from '../issues/too-deep'
import { defaultValue } from '../kinds/modifiers/defaults'
import type { Field } from '../kinds/object/fields'
import { unknownDef } from '../kinds/unknown'
import type { Dumped } from '../typing/dumped'
import type { Selection } from '../typing/selection'
import type { AnyType } from '../typing/type'
import { checkDumpOptions } from './check-dump-options'
import { addSelections } from './selection'
import { refuse, startWalk, type Walk, type WalkSettings } from './walk'
import { walkValue } from './walker'

/** Options of `dump`. Each holds at every depth. */
export interface DumpOptions<T = unknown> {
  /** The type of a value that is not a model, or the type to write a model as. */
  readonly type?: AnyType | undefined
  /** Write only these parts, by field name. */
  readonly include?: Selection<T> | undefined
  /** Leave out these parts, by field name. It wins over `include`. */
  readonly exclude?: Selection<T> | undefined
  /** Write keys by alias. The default is `false` for `dump`, and `true` for JSON. */
  readonly byAlias?: boolean | undefined
  /** Leave out fields that are not in `fieldsSet`. */
  readonly excludeUnset?: boolean | undefined
  /** Leave out fields that equal their default. */
  readonly excludeDefaults?: boolean | undefined
  /** Leave out fields that are `null`. */
  readonly excludeNull?: boolean | undefined
  /** Leave out `computed` entries. Their getters do not run. */
  readonly excludeComputed?: boolean | undefined
  /** Write all the fields of a subclass's instance, not only those of the declared class. */
  readonly subclassFields?: boolean | undefined
  /** Run `validate` first, or with `false` skip a model's `validateOnDump`. */
  readonly validate?: boolean | undefined
  /** With `validate`: pass over the checks that wait, which would otherwise be a `TypeError`. */
  readonly skipAsync?: boolean | undefined
  /** Write what secrets hold. */
  readonly revealSecrets?: boolean | undefined
  /** Given to callbacks as `ctx.context`. */
  readonly context?: unknown
  /** @default 256 */
  readonly maxDepth?: number | undefined
}

const ANYTHING: Def = /* @__PURE__ */ unknownDef()

/** Whether a field tells a union's members apart: it is the discriminator, or without one, any single literal. */
function isTag({ name, def }: Field, discriminators: ReadonlySet<string | undefined> | undefined): boolean {
  if (!discriminators?.has(undefined)) return discriminators?.has(name) === true
  const bare = unwrap(def)
  return discriminators.has(name) || ('values' in bare && bare.values.length === 1)
}

function omitter({ excludeUnset, excludeDefaults, excludeNull }: DumpOptions): Pick<WalkSettings, 'omits' | 'members'> {
  if (!excludeUnset && !excludeDefaults && !excludeNull) return {}
  const members: WalkSettings['members'] = new Map()
  const isSpare: NonNullable<WalkSettings['omits']> = (value, field, instance) => {
    if (excludeNull && value === null) return true
    if (!field || !mayBeUnset(field)) return false
    if (excludeUnset && !isSet(instance, field)) return true
    if (!excludeDefaults || !field.default) return false
    // A factory may give another value each time, so only the default that this instance got from it counts.
    if (typeof field.default.default === 'function') return !isSet(instance, field)
    return equalValues(field.def, value, defaultValue(field))
  }
  return {
    members,
    omits: (value, field, instance) =>
      isSpare(value, field, instance) && !(field && isTag(field, members.get(instance))),
  }
}

/** Checks a call's options, validates the value if they ask for that, and starts its walk. */
export function walkFor(value: unknown, options: DumpOptions, settings: WalkSettings): Walk {
  checkDumpOptions(options)
  const { excludeComputed, subclassFields, revealSecrets, validate, context, maxDepth } = options
  const def = declaredBy(options)
  if (validate) recheckAll(def ?? ANYTHING, value, { context, maxDepth, skipAsync: options.skipAsync })
  const { form, byAlias, copy, encoders, json, fallback, longNumber, stringify } = settings
  const { omits, members } = omitter(options)
  return startWalk({
    form,
    byAlias,
    copy,
    encoders,
    json,
    fallback,
    longNumber,
    stringify,
    excludeComputed,
    subclassFields,
    revealSecrets,
    validate,
    context,
    maxDepth,
    omits,
    members,
  })
}

// A type that is only written has been through no parse, which would have checked it.
const checked = /* @__PURE__ */ memoize((def: Def): Def => {
  checkDef(def)
  return def
})

/** The def of a call's `type`. */
export function declaredBy({ type }: DumpOptions): Def | undefined {
  return type && checked(defOf(type))
}

/** Dumps a value in either form. `@modelcast/json` adds the settings that only JSON has. */
export function dumpWith(value: unknown, options: DumpOptions, settings: WalkSettings): unknown {
  const walk = walkFor(value, options, settings)
  const def = declaredBy(options)
  const filter = addSelections(undefined, options.include as AnySelection, options.exclude as AnySelection)
  try {
    return walkValue(def, value, filter, walk)
  } catch (error) {
    // A raised `maxDepth` can be more than the stack holds. At the default, an overflow is a callback's own.
    if (walk.maxDepth <= MAX_DEPTH || !isStackOverflow(error)) throw error
    walk.path.splice(MAX_DEPTH)
    return refuse(walk, 'the value refers to itself, or is nested more deeply than the stack allows.')
  }
}

/**
 * A model, or anything that holds models, as plain objects that hold native values: Date, Set, bigint, Secret.
 *
 * @example
 * dump(user, { exclude: ['email'] }) // { id: 7, signedUp: Date }
 */
export function dump<T, Given extends keyof DumpOptions = never>(
  value: T,
  options?: DumpOptions<NoInfer<T>> & { readonly [Name in Given]?: unknown },
): Dumped<T, Given> {
  const given = (options ?? {}) as DumpOptions
  return dumpWith(value, given, { form: 'native', byAlias: given.byAlias ?? false, copy: clone }) as never
}
