import { isPlain } from '../def/classify'
import type { AttributeReader, Extra, JsonOptions, Messages } from '../def/config'
import { DEFAULT_MODE, forcing, type Mode, withSetting } from './mode'

/** Options of one parse. Unlike a model's config, they hold at every depth. */
export interface ParseOptions {
  /**
   * Where the input came from, so that a model needs no hook for its shape.
   * - `'json'`: what `JSON.parse` gave. `strict` means what it does in `fromJson`.
   * - `'query'`: `URLSearchParams`, or an object of strings. Keys such as `a.b` and `a[0]` nest, and one value fills an array.
   * - `'form'`: `FormData`, or a form library's values. It is a query in which blank and unticked controls have their usual meaning.
   */
  readonly source?: 'json' | 'query' | 'form' | undefined
  /** Turns coercion off, or on, whatever the types say. */
  readonly strict?: boolean | undefined
  /** Anything that checks, rules and hooks need; they get it as `ctx.context`. */
  readonly context?: unknown
  /** What happens to unknown keys, whatever the models say. */
  readonly extra?: Extra | undefined
  /** `false` reads fields by name, not by alias. */
  readonly byAlias?: boolean | undefined
  /** Read class instances through their getters, or through a function. */
  readonly fromAttributes?: boolean | AttributeReader | undefined
  /** Treat `null` as absent, in each field that does not take `null`. */
  readonly nullAsAbsent?: boolean | undefined
  /** Treat a field given as `''` as absent. */
  readonly emptyAsAbsent?: boolean | undefined
  /** A message for each issue code, such as a language of `@modelcast/locales`. Those of a type or a model win. */
  readonly messages?: Messages | undefined
  /** @default 256 */
  readonly maxDepth?: number | undefined
  /** @default 1000 */
  readonly maxIssues?: number | undefined
  /** Pass over the checks that wait. Without it, a synchronous call on a type that has one throws a `TypeError`. */
  readonly skipAsync?: boolean | undefined
}

/** Options of a call that awaits the checks that wait. */
export interface AsyncOptions extends ParseOptions {
  /**
   * How many checks may be waiting at once.
   * @default 16
   */
  readonly concurrency?: number | undefined
  /** Ends the call, which then rejects with the signal's reason. Checks get it as `ctx.signal`. */
  readonly signal?: AbortSignal | undefined
}

/** `ParseOptions`, as a parse from JSON text has them. */
export interface RunOptions extends AsyncOptions {
  readonly json?: (Omit<JsonOptions, 'infNan'> & { readonly infNan?: string | undefined }) | undefined
  readonly exactNumbers?: boolean | undefined
}

// From `json` on, they are those of `fromJson`.
const OPTIONS = [
  'source',
  'strict',
  'context',
  'extra',
  'byAlias',
  'fromAttributes',
  'nullAsAbsent',
  'emptyAsAbsent',
  'messages',
  'maxDepth',
  'maxIssues',
  'skipAsync',
  'concurrency',
  'signal',
  'json',
  'maxBytes',
  'locate',
  'exactNumbers',
  'duplicateKeys',
]

/** The mode that a call's options ask for, on top of that of the call itself. */
export function modeOf(options: ParseOptions, base: Mode = DEFAULT_MODE): Mode {
  for (const name in options) {
    // A framework that is given `User.parse` as a callback may pass an instance of its own where the options go.
    if (!OPTIONS.includes(name) && isPlain(options)) {
      throw new TypeError(`There is no option "${name}". Use one of: ${OPTIONS.join(', ')}.`)
    }
  }
  const { strict, extra, byAlias, nullAsAbsent, emptyAsAbsent, maxDepth, maxIssues } = options
  if (extra !== undefined && !['ignore', 'forbid', 'allow'].includes(extra)) {
    throw new TypeError(`The option extra must be 'ignore', 'forbid' or 'allow'.`)
  }
  if (options.messages !== undefined && !isPlain(options.messages)) {
    throw new TypeError('The option messages must be an object with a message for each code.')
  }
  // NaN, as from an unset variable, would switch a limit off.
  if (!((maxDepth ?? 0) >= 0 && (maxIssues ?? 0) >= 0)) {
    throw new TypeError('The options maxDepth and maxIssues must be numbers, 0 or more.')
  }
  let mode = strict || strict === false ? forcing(base, strict ? 'strict' : 'lax') : base
  if (options.source !== undefined) mode = withSource(mode, options.source)
  if (extra) mode = withSetting(mode, 'extra', extra)
  if (options.skipAsync) mode = withSetting(mode, 'waiting', 'skip')
  if (byAlias === false) mode = withSetting(mode, 'byName', true)
  if (nullAsAbsent) mode = withSetting(mode, 'nullAsAbsent', true)
  return emptyAsAbsent ? withSetting(mode, 'emptyAsAbsent', true) : mode
}

function withSource(mode: Mode, source: string): Mode {
  if (source === 'json') return withSetting(mode, 'isFromJson', true)
  if (!mode.isFromJson && (source === 'query' || source === 'form')) return withSetting(mode, 'source', source)
  throw new TypeError(`The option source must be 'json', or for an input that is not JSON text 'query' or 'form'.`)
}
