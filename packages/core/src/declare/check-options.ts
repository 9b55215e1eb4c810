import { getOwn, isObject, isPlain } from '../def/classify'
import type { Def } from '../def/def'
import { childrenOf, isCodec, isWrapper } from '../def/kinds'
import type { Pattern } from '../def/options'
import { traitsOf } from '../def/traits'
import { withDelegates } from '../def/traverse'
import { misdeclared } from '../issues/definition-error'
import { isMessages } from '../issues/messages'
import { quote, quoteChoices } from '../issues/quote'
import { compilePattern } from '../kinds/scalars/pattern'
import { NO_OPTIONS } from './arguments'

/** What an option takes: `typeof` names, a list of values, or a test with the words for what it wants. */
export type OptionKind = string | readonly unknown[] | { readonly wants: string; test(value: never): boolean }
/** What each option takes, by name. */
export type OptionTable = Readonly<Record<string, OptionKind>>

const LENGTH = { wants: 'a whole number, 0 or more', test: (value: number) => Number.isInteger(value) && value >= 0 }
const BOUND = { wants: 'a finite number', test: Number.isFinite }
const BIG_BOUND = {
  wants: 'an integer',
  test: (value: unknown) => typeof value === 'bigint' || Number.isInteger(value),
}
const DATE = { wants: 'a valid Date', test: (value: Date) => Number.isFinite(value?.getTime?.()) }
const PATTERN = { wants: 'a regular expression that compiles', test: isPattern }

/** What `include` and `exclude` take. Anything else would select nothing, and so let everything out. */
export const SELECTION: OptionKind = {
  wants: 'an array of names, or an object whose entries are true or go deeper',
  test(selection: unknown) {
    const parts = new Set([selection])
    for (const part of parts) {
      if (isPlain(part)) {
        for (const entry of Object.values(part)) if (entry !== undefined && typeof entry !== 'boolean') parts.add(entry)
      } else if (!Array.isArray(part) || part.some((key) => typeof key !== 'string' && typeof key !== 'number'))
        return false
    }
    return true
  },
}

const KEY_PATH = {
  wants: 'an array of one or more keys, as text',
  test: (path: unknown) => Array.isArray(path) && path.length > 0 && path.every((key) => typeof key === 'string'),
}

const LENGTHS = { minLength: LENGTH, maxLength: LENGTH }
const bounds = (kind: OptionKind): OptionTable => ({ min: kind, max: kind, gt: kind, lt: kind, multipleOf: kind })

/** The options that each kind of def takes. */
export function optionsOfKind(kind: Def['kind']): OptionTable {
  switch (kind) {
    case 'string':
      return { ...LENGTHS, pattern: PATTERN, trim: 'boolean', case: ['lower', 'upper'] }
    case 'int':
      return bounds(BOUND)
    case 'number':
      return { ...bounds(BOUND), allowInfNan: 'boolean' }
    case 'bigint':
      return bounds(BIG_BOUND)
    case 'datetime':
      return { min: DATE, max: DATE, unit: ['s', 'ms'], requireZone: 'boolean' }
    case 'uuid':
      return { version: [1, 2, 3, 4, 5, 6, 7, 8] }
    case 'bytes':
      return { ...LENGTHS, encoding: ['base64', 'base64url', 'hex', 'utf8'] }
    case 'array':
      return { ...LENGTHS, unique: 'boolean' }
    case 'union':
      return { discriminator: 'string', mode: ['smart', 'first'] }
    default:
      return LENGTHS
  }
}

function isPattern(pattern: string | Pattern): boolean {
  try {
    return typeof compilePattern(pattern).test === 'function'
  } catch {
    return false
  }
}

/** Throws a `DefinitionError` for an unknown option, a value of the wrong sort, or bounds that nothing can meet. */
export function checkOptions(options: object, table: OptionTable): void {
  if (!isObject(options)) throw misdeclared(`options must be an object, not ${quote(options)}.`)
  const names = Object.keys(options)
  for (const name of names) {
    const value = (options as Record<string, unknown>)[name]
    const kind = getOwn(table, name)
    if (!kind) throw misdeclared(`there is no option ${quote(name)}. Use one of: ${Object.keys(table).join(', ')}.`)
    const wants = value === undefined ? undefined : unmet(kind, value)
    if (wants) throw misdeclared(`${name} must be ${wants}, not ${quote(value)}.`)
  }
  if (names.length > 0) checkRange(options)
}

function unmet(kind: OptionKind, value: unknown): string | undefined {
  if (typeof kind === 'string') {
    return value !== null && kind.includes(typeof value) ? undefined : `of type ${kind}`
  }
  if ('test' in kind) return kind.test(value as never) ? undefined : kind.wants
  return kind.includes(value) ? undefined : quoteChoices(kind)
}

// A comparison with undefined is false, so an option that is not set passes.
function checkRange(options: object): void {
  const limits = options as Record<'minLength' | 'maxLength' | 'min' | 'max' | 'gt' | 'lt' | 'multipleOf', number>
  const { minLength, maxLength, min, max, gt, lt, multipleOf } = limits
  const clash = (lower: keyof typeof limits, upper: keyof typeof limits): Error =>
    misdeclared(
      `no value meets both ${lower} ${quote(limits[lower])} and ${upper} ${quote(limits[upper])}. Change one of them.`,
    )
  if (multipleOf <= 0) throw misdeclared('multipleOf must be above 0.')
  if (minLength > maxLength) throw clash('minLength', 'maxLength')
  if (min > max) throw clash('min', 'max')
  if (min >= lt) throw clash('min', 'lt')
  if (gt >= max) throw clash('gt', 'max')
  if (gt >= lt) throw clash('gt', 'lt')
}

/** Checks the options of a def and of those inside it, short of models and lazy types, which check themselves. */
export function checkDef(def: Def): void {
  if (def.kind === 'custom') def.checkOptions?.()
  const { options = NO_OPTIONS } = def as { options?: object }
  if (options !== NO_OPTIONS) checkOptions(options, optionsOfKind(def.kind))
  if (def.kind === 'annotated' && def.meta) {
    const text = 'string'
    checkOptions(def.meta, {
      id: text,
      title: text,
      description: text,
      examples: 'object',
      deprecated: 'boolean',
      schemaExtra: 'object or function',
    })
  }
  if (def.kind === 'annotated' && 'messages' in def && !isMessages(def.messages)) {
    throw misdeclared('.messages takes an object with a string or a function for each issue code.')
  }
  if (def.kind === 'annotated' && def.alias !== undefined && typeof def.alias !== 'string') {
    checkOptions(def.alias, 'path' in def.alias ? { path: KEY_PATH } : { input: 'string or object', output: 'string' })
  }
  if (def.kind === 'annotated' && (def.include ?? def.exclude ?? true) !== true) {
    checkOptions({ include: def.include, exclude: def.exclude }, { include: SELECTION, exclude: SELECTION })
  }
  const choices = 'values' in def ? def.values : def.kind === 'union' ? def.members : undefined
  if (choices?.length === 0) throw misdeclared(`t.${def.kind} needs at least one member.`)
  if (def.kind === 'record' && def.key && withDelegates([def.key]).some(isCodec)) {
    throw misdeclared("a record's keys are written as they are, so a codec cannot be one. Use t.map.")
  }
  if (def.kind === 'encode' && def.wire) checkNotExcluded(def.wire)
  for (const child of childrenOf(def)) {
    if (!isWrapper(def)) checkNotExcluded(child)
    checkDef(child)
  }
}

/** Throws for `.exclude()` on a type that is not a field's own, where there is no key to leave out. */
export function checkNotExcluded(def: Def): void {
  if (traitsOf(def).excluded) {
    throw misdeclared(
      '.exclude() leaves out a whole field. Move it to the field, give it a selection, or use t.secret.',
    )
  }
}
