import { isObject } from '../def/classify'
import type { Config } from '../def/config'
import type { Def, FieldedDef, HasDef, Rule } from '../def/def'
import { parts } from '../engine/parts'
import { noteWaiting } from '../engine/waiting/waits'
import { misdeclared, within } from '../issues/definition-error'
import { quote } from '../issues/quote'
import type { RuleOptions } from '../typing/model'
import { requireFunction } from './arguments'
import type { OptionKind } from './check-options'
import { defOf, isType } from './def-of'

/** The arguments of `.rule`, in either of its forms. */
export type RuleArguments =
  [names: readonly string[], test: Rule['test'], options?: RuleOptions] | [test: Rule['test'], options?: RuleOptions]

const PLACE: OptionKind = {
  wants: "a field's name, or a path that starts with one",
  test: (at: unknown) => typeof [at].flat()[0] === 'string',
}

/** The rule that a call of `.rule` or `.ruleAsync` declares. */
export function ruleFrom(args: RuleArguments, waits = false): Rule {
  const [fields, test, options = {}] = (Array.isArray(args[0]) ? args : [undefined, ...args]) as [
    string[] | undefined,
    Rule['test'],
    RuleOptions?,
  ]
  parts.diagnostics?.checkOptions(options, { at: PLACE, code: 'string', message: 'string' })
  if (waits) noteWaiting()
  return Object.freeze({
    ...options,
    fields: fields && [...fields],
    test: requireFunction(test, waits ? '.ruleAsync' : '.rule'),
    ...(waits && { waits }),
  })
}

/** The defs of some fields' types. */
export function fieldDefs(owner: string, types: Readonly<Record<string, HasDef>>): Readonly<Record<string, Def>> {
  // `Object.entries` of a frozen object leaves the engine's fast path.
  const defs: Record<string, unknown> = { ...types }
  for (const name of Object.keys(types)) defs[name] = within(`${owner}.${name}`, () => defOf(types[name]))
  return Object.freeze(defs as Record<string, Def>)
}

/** A copy of the fields that a model was given. */
export function ownFields<T>(fields: Readonly<Record<string, T>>): Readonly<Record<string, T>> {
  // In a literal, `__proto__: t.int()` sets the prototype. It is put back as a key, to be refused by name.
  const prototype: unknown = isObject(fields) && Object.getPrototypeOf(fields)
  if (isType(prototype)) return { ...fields, ['__proto__']: prototype as T }
  if (!isObject(fields) || Array.isArray(fields) || isType(fields)) {
    throw misdeclared(
      `fields must be an object of types, as in { id: t.int() }, not ${isType(fields) ? 'a type' : quote(fields)}.`,
    )
  }
  return Object.freeze({ ...fields })
}

/** A config as its def has it, with a type under `extra` taken out. */
export function configAndExtras(config: Config): Pick<FieldedDef, 'config' | 'extras'> {
  if (!isType(config.extra)) return { config: config as FieldedDef['config'], extras: undefined }
  return { config: Object.freeze({ ...config, extra: 'allow' }), extras: config.extra.def }
}

/** The config that a def was declared with. */
export function declaredConfig({ config, extras }: FieldedDef): Config {
  return extras ? { ...config, extra: { def: extras } } : config
}
