import { type Context, DefinitionError, type Type } from '@modelcast/core'
import { checkOptions, isObject, type OptionTable, quote, withPydanticNote } from '@modelcast/core/kit'

/** Bounds on a value that has an order. `min` and `max` are inclusive; `gt` and `lt` are not. */
export interface RangeOptions<Bound> {
  readonly min?: Bound | undefined
  readonly max?: Bound | undefined
  readonly gt?: Bound | undefined
  readonly lt?: Bound | undefined
}

type BoundName = keyof RangeOptions<unknown>

/** How the values of one type are ordered. */
export interface Scale<Value> {
  /** The type without bounds, which reads them. */
  readonly unbounded: () => Type<Value>
  readonly compare: (a: Value, b: Value) => number
  /** The words for "lower" and "higher". */
  readonly words: readonly [string, string]
  /** A bound as FastAPI writes it, if not as its text. */
  readonly inPydantic?: (bound: Value) => unknown
}

/** A type's bounds. They are read on first use, when an error can name the field. */
export interface Bounds<Value> {
  /** The bounds as values. It throws a `DefinitionError` for an option that is wrong. */
  read(): RangeOptions<Value>
  /** Gives back a value that is within the bounds, and calls `ctx.fail` for any other. */
  hold(value: Value, ctx: Context): Value
}

// In the order in which pydantic checks them.
const NAMES = ['max', 'lt', 'min', 'gt'] as const
const CODES = { max: 'less_than_equal', lt: 'less_than', min: 'greater_than_equal', gt: 'greater_than' }
const PYDANTIC_NAMES = { max: 'le', lt: 'lt', min: 'ge', gt: 'gt' }
const NO_BOUNDS = { min: undefined, max: undefined, gt: undefined, lt: undefined }

/** The bounds among some options. `others` says which further options there may be. */
export function boundsOf<Value>(
  options: RangeOptions<unknown>,
  scale: Scale<Value>,
  others: OptionTable = {},
): Bounds<Value> {
  // Core would compare the bounds with `<`, which means nothing for text and throws for Temporal's values.
  const otherOptions = isObject(options) ? { ...options, ...NO_BOUNDS } : options
  const given = { ...options }
  let values: RangeOptions<Value> | undefined

  function read(): RangeOptions<Value> {
    if (values) return values
    checkOptions(otherOptions, { min: [], max: [], gt: [], lt: [], ...others })
    const bounds = Object.fromEntries(NAMES.map((name) => [name, readOption(name, given[name], scale)]))
    checkOrder(bounds, scale)
    values = bounds
    return values
  }

  function hold(value: Value, ctx: Context): Value {
    const bounds = read()
    for (const name of NAMES) {
      const bound = bounds[name]
      if (bound === undefined || meets(name, scale.compare(value, bound))) continue
      const word = scale.words[name === 'max' || name === 'lt' ? 0 : 1]
      const message = name === 'min' || name === 'max' ? `${bound} or ${word}` : `${word} than ${bound}`
      const params = withPydanticNote({ [name]: String(bound) }, () => ({
        ctx: { [PYDANTIC_NAMES[name]]: (scale.inPydantic ?? String)(bound) },
      }))
      ctx.fail(`Expected ${message}`, { code: CODES[name], params })
    }
    return value
  }
  return { read, hold }
}

/** Reads an option that is written like an input of the type itself. */
export function readOption<Value>(name: string, given: unknown, scale: Scale<Value>): Value | undefined {
  if (given === undefined) return undefined
  const { success, data, issues } = scale.unbounded().safeParse(given)
  if (success) return data
  throw new DefinitionError(`${name} cannot be ${quote(given)}. ${issues[0]?.message}.`)
}

function meets(name: BoundName, order: number): boolean {
  if (order === 0) return name === 'min' || name === 'max'
  return order < 0 === (name === 'max' || name === 'lt')
}

function checkOrder<Value>(bounds: RangeOptions<Value>, { compare }: Scale<Value>): void {
  for (const lower of ['min', 'gt'] as const) {
    for (const upper of ['max', 'lt'] as const) {
      const [low, high] = [bounds[lower], bounds[upper]]
      if (low === undefined || high === undefined) continue
      if (meets(upper, compare(low, high)) && meets(lower, compare(high, low))) continue
      throw new DefinitionError(`no value meets both ${lower} ${low} and ${upper} ${high}. Change one of them.`)
    }
  }
}

/** The bounds as the keywords of a number's JSON Schema. */
export function boundKeywords<Value>(
  { min, max, gt, lt }: RangeOptions<Value>,
  numberOf: (value: Value) => number,
): Record<string, number> {
  const keywords = Object.entries({ minimum: min, maximum: max, exclusiveMinimum: gt, exclusiveMaximum: lt })
  const numbers = keywords.map(([name, bound]) => [name, bound === undefined ? undefined : numberOf(bound)])
  return Object.fromEntries(numbers.filter(([, bound]) => Number.isFinite(bound)))
}

/** For test data: the whole steps from the lowest value to the highest that the bounds allow. */
export function stepRange<Value extends object>(
  { min, max, gt, lt }: RangeOptions<Value>,
  stepOf: (value: Value) => bigint,
  limits: readonly [bigint, bigint],
): { min: bigint; max: bigint } {
  let [lowest, highest] = limits
  for (const step of [min && stepOf(min), gt && stepOf(gt) + 1n]) if (step !== undefined && step > lowest) lowest = step
  for (const step of [max && stepOf(max), lt && stepOf(lt) - 1n])
    if (step !== undefined && step < highest) highest = step
  return { min: lowest, max: highest }
}
