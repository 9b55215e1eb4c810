import type { Config, Extra, InstancePolicy } from '../def/config'
import type { Def } from '../def/def'
import { entryOf, memoize } from '../def/memoize'
import type { StepFactory } from '../kinds/object/plan'
import type { Parser } from './parser'

/**
 * How a type is being parsed. A type has one parser for each mode that it is used in, so no parser looks up an option
 * while it runs. Modes are interned: two that have the same settings are the same object.
 */
export interface Mode {
  /** Containers and models are generated code. */
  readonly isCompiled?: boolean | undefined
  /** The input was JSON text. */
  readonly isFromJson?: boolean | undefined
  /** The input came from a query or a form, which hold text. Ask `textSourceOf`. */
  readonly source?: 'query' | 'form' | undefined
  /** Replaces the parser of each type, for a caller whose input has parts of its own making. */
  readonly adapt?: ((def: Def, parser: Parser) => Parser) | undefined
  /** The input is written in code: a constructor's argument, a default or an update. */
  readonly isFromCode?: boolean | undefined
  /** No coercion, in the fields of the present model. */
  readonly isStrict?: boolean | undefined
  /** What the call or `.strict()` asked for. It holds in nested models too, whatever their config says. */
  readonly forced?: 'strict' | 'lax' | undefined
  /** Fields are read by name, not by alias. */
  readonly byName?: boolean | undefined
  /** A field given as `null` is absent, unless it takes `null`. */
  readonly nullAsAbsent?: boolean | undefined
  /** A field given as `''` is absent. */
  readonly emptyAsAbsent?: boolean | undefined
  /** The call's `extra`, which wins over each model's. */
  readonly extra?: Extra | undefined
  /** The `instances` of the model around the present one. */
  readonly instances?: InstancePolicy | undefined
  /** What happens to the checks that wait. With neither setting, a type that has one is a `TypeError`. */
  readonly waiting?: 'skip' | 'collect' | undefined
  /** A type that collects runs as closures. This says that its parts which do not wait are generated code. */
  readonly compilesParts?: boolean | undefined
  /** A union is trying a member, and will compare how well it fits. */
  readonly inUnion?: boolean | undefined
  /** A step that the union adds to each model in its members. The union brings it, so other programs go without. */
  readonly unionStep?: StepFactory | undefined
  /** A union is asking which member a parsed value belongs to. No check or rule runs, and no instance is opened. */
  readonly isFindingMember?: boolean | undefined
  /** The input is a value that was parsed before. It is checked, and nothing is converted or built. */
  readonly isRecheck?: boolean | undefined
  /** Only types count: constraints, checks, rules and hooks are skipped. */
  readonly isUnchecked?: boolean | undefined
  /**
   * What the outermost model's plan is for, if not a parse. It does not reach the model's fields.
   * - `new`: its constructor is running already, and needs the instance.
   * - `update`: some fields of an instance get new values.
   * - `assemble`: the values are parsed already. Defaults and rules still apply.
   * - `trust`: the values are taken as they are. Only defaults apply.
   */
  readonly purpose?: 'new' | 'update' | 'assemble' | 'trust' | undefined
}

/**
 * How much a scalar converts.
 * - `lax`: whatever pydantic's lax mode does.
 * - `strict`: nothing.
 * - `strict-json`: only the JSON form of a value that JSON has no type for.
 */
export type Strictness = 'lax' | 'strict' | 'strict-json'

/** The mode of a `parse` with no options. */
export const DEFAULT_MODE: Mode = {}

const bySettings = /* @__PURE__ */ new Map<string, Mode>([['', DEFAULT_MODE]])
// Finding a mode by its settings is slow, so the way from one mode to the next is remembered.
const waysFrom = /* @__PURE__ */ memoize((_: Mode): Partial<Record<keyof Mode, Map<unknown, Mode>>> => ({}))

/** The same mode with one setting changed. `false` is the same as no setting. */
export function withSetting<Name extends keyof Mode>(mode: Mode, name: Name, given: Mode[Name]): Mode {
  const value = given || undefined
  if (mode[name] === value) return mode
  const ways = waysFrom(mode)
  ways[name] ??= new Map()
  return ways[name].get(value) ?? entryOf(ways[name], value, () => interned({ ...mode, [name]: value }))
}

function interned(mode: Mode): Mode {
  const settings = Object.entries(mode).filter(([, value]) => value)
  return entryOf(bySettings, settings.sort().join(), () => mode)
}

/** The same mode with several settings changed. */
export function withSettings(start: Mode, settings: Mode): Mode {
  let mode = start
  for (const name of Object.keys(settings) as (keyof Mode)[]) mode = withSetting(mode, name, settings[name])
  return mode
}

/** The mode of a constructor's argument. */
export const INIT: Mode = /* @__PURE__ */ interned({ isFromCode: true, byName: true, waiting: 'skip' })
/** The mode of `new`. */
export const NEW: Mode = /* @__PURE__ */ interned({ isFromCode: true, byName: true, purpose: 'new', waiting: 'skip' })
/** The mode of a `fromJson` with no options. */
export const FROM_JSON: Mode = /* @__PURE__ */ interned({ isFromJson: true })
/** The mode of `validate`. */
export const VALIDATE: Mode = /* @__PURE__ */ interned({
  isRecheck: true,
  byName: true,
  isStrict: true,
  forced: 'strict',
  waiting: 'skip',
})

/** The mode of a model's fields. What the enclosing model's config set ends here. */
export function fieldMode(mode: Mode, config: Config): Mode {
  const isStrict = mode.forced ? mode.forced === 'strict' : config.strict
  const inside = withSetting(withSetting(mode, 'purpose', undefined), 'instances', config.instances)
  return withSetting(inside, 'isStrict', isStrict)
}

/** The same mode with coercion off or on, at every depth. */
export function forcing(mode: Mode, forced: 'strict' | 'lax'): Mode {
  return withSetting(withSetting(mode, 'forced', forced), 'isStrict', forced === 'strict')
}

/** The source of text that this mode reads. JSON inside a field, and a value from code, are not part of it. */
export function textSourceOf(mode: Mode): Mode['source'] {
  return mode.isFromJson || mode.isFromCode || mode.isRecheck ? undefined : mode.source
}

/** How much scalars convert in this mode. */
export function strictnessOf(mode: Mode): Strictness {
  if (!mode.isStrict) return 'lax'
  return mode.isFromJson ? 'strict-json' : 'strict'
}
