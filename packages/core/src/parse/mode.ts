import { isPlain } from '../def/classify'
import type { Config, Extra, InstancePolicy } from '../def/config'
import type { Strictness } from '../rules/strictness'
import type { ParseOptions } from './options'

/**
 * How a type is being parsed, as a set of the flags below. Each type has one parser for each mode that it is used in,
 * so no parser has to look at an option while it runs.
 */
export type Mode = number

/** Containers are generated code. */
export const COMPILED = 1
/** The input was JSON text. */
export const FROM_JSON = 2
/** No coercion, in the fields of the present model. */
export const STRICT = 4
/** No coercion, in nested models either. */
export const STRICT_BELOW = 8
/** The call asked for coercion, whatever the types say. */
export const LAX = 16
/** Fields are read by name. */
export const BY_NAME = 32
/** A union is asking which member a parsed value belongs to. No check or rule runs, and no instance is opened. */
export const SORTING = 64
/** A field given as `null` is absent, unless it takes `null`. */
export const NULL_AS_ABSENT = 128
/** A field given as `''` is absent. */
export const EMPTY_AS_ABSENT = 256
/** A union is trying a member, and will compare how well it fits. */
export const IN_UNION = 512
/** The input is written in code: a constructor's argument, a default or an update. */
export const FROM_CODE = 1024
/** The input is a value that was parsed before. It is checked, and nothing is converted or built. */
export const RECHECK = 2048
/** Only types count: constraints, checks, rules and hooks are skipped. */
export const UNCHECKED = 4096
/** The outermost model gives its values, as its constructor is running already. */
export const VALUES_ONLY = 8192

// Two small numbers are packed above the flags: the call's `extra`, and the enclosing model's `instances`.
const EXTRA_SHIFT = 14
const EXTRAS = [undefined, 'ignore', 'forbid', 'allow'] as const
const POLICY_SHIFT = 16
const POLICIES = [undefined, 'keep', 'copy', 'deep-copy', 'revalidate', 'revalidate-subclasses'] as const

/** The mode of a constructor's argument. */
export const INIT: Mode = FROM_CODE | BY_NAME
/** The mode of `validate`. */
export const VALIDATE: Mode = RECHECK | BY_NAME | STRICT | STRICT_BELOW

// The last two are those of `fromJson`.
const OPTIONS = [
  'strict',
  'context',
  'extra',
  'byAlias',
  'fromAttributes',
  'nullAsAbsent',
  'emptyAsAbsent',
  'maxDepth',
  'maxIssues',
  'json',
  'maxBytes',
]

/** The mode that a call's options ask for. */
export function modeOf(options: ParseOptions): Mode {
  for (const name in options) {
    // A framework that is given `User.parse` as a callback may pass an instance of its own where the options go.
    if (!OPTIONS.includes(name) && isPlain(options))
      throw new TypeError(`There is no option "${name}". Use one of: ${OPTIONS.join(', ')}.`)
  }
  const extra = EXTRAS.indexOf(options.extra)
  if (extra === -1) throw new TypeError(`The option extra must be 'ignore', 'forbid' or 'allow'.`)
  // NaN, as from an unset variable, would switch a limit off.
  if (!((options.maxDepth ?? 0) >= 0 && (options.maxIssues ?? 0) >= 0)) {
    throw new TypeError('The options maxDepth and maxIssues must be numbers, 0 or more.')
  }
  return (
    (options.strict ? STRICT | STRICT_BELOW : options.strict === false ? LAX : 0) |
    (options.byAlias === false ? BY_NAME : 0) |
    (options.nullAsAbsent ? NULL_AS_ABSENT : 0) |
    (options.emptyAsAbsent ? EMPTY_AS_ABSENT : 0) |
    (extra << EXTRA_SHIFT)
  )
}

/** The mode of a model's fields. What the enclosing model's config set ends here. */
export function fieldMode(mode: Mode, config: Config): Mode {
  const isStrict = mode & STRICT_BELOW || (config.strict && !(mode & LAX))
  const inherited = mode & ((1 << POLICY_SHIFT) - 1) & ~(STRICT | VALUES_ONLY)
  return inherited | (isStrict ? STRICT : 0) | (POLICIES.indexOf(config.instances) << POLICY_SHIFT)
}

/** The mode inside `.strict()`. */
export function strictMode(mode: Mode): Mode {
  return mode & LAX ? mode : mode | STRICT | STRICT_BELOW
}

/** The mode of an object's key. Those are always text, so even a strict parse converts them. */
export function keyMode(mode: Mode): Mode {
  return (mode & ~(STRICT | STRICT_BELOW)) | LAX
}

/** How much the rules convert in this mode. */
export function strictnessOf(mode: Mode): Strictness {
  if (!(mode & STRICT)) return 'lax'
  return mode & FROM_JSON ? 'strict-json' : 'strict'
}

/** What a model does with unknown keys in this mode. */
export function extraOf(mode: Mode, config: Config): Extra {
  return EXTRAS[(mode >> EXTRA_SHIFT) & 3] ?? config.extra ?? 'ignore'
}

/** What a model does with an instance of itself: what its own config says, or else that of the model around it. */
export function instancePolicyOf(mode: Mode, config: Config): InstancePolicy {
  return config.instances ?? POLICIES[mode >> POLICY_SHIFT] ?? 'keep'
}
