import { allOf, type Code, emitIsAmong, join, js } from './code'

/** A test with no effects, such as a RegExp. */
interface Test {
  test(input: never): boolean
}

/**
 * A condition under which a parser would return its input as it is, and note nothing. It is data, so that closures can
 * test it without a call, and generated code can spell it out. An input that fails it may still be valid.
 */
export interface Guard {
  /** `among` is one of the `values`, and `defined` is anything but undefined. */
  readonly sort: 'string' | 'int' | 'number' | 'bigint' | 'boolean' | 'among' | 'defined'
  /** The bounds of a number, or of a string's length. One that is not set is infinite. */
  readonly min: number
  readonly max: number
  readonly gt: number
  readonly lt: number
  readonly values: ReadonlySet<unknown> | undefined
  readonly tests: readonly Test[] | undefined
  /** The two commonest sorts, which `passes` settles in so little code that it is inlined. */
  readonly isAnyString: boolean
  readonly isBoundedNumber: boolean
  /** Other guards that will do as well. */
  readonly or: readonly Guard[] | undefined
}

/** Makes a guard. They all have one shape, which keeps `passes` quick. */
export function guardFor(
  sort: Guard['sort'],
  parts: { readonly [Key in keyof Guard]?: Guard[Key] | undefined } = {},
): Guard {
  const { min = -Infinity, max = Infinity, gt = -Infinity, lt = Infinity, values, tests, or } = parts
  const isAnyString = sort === 'string' && min <= 0 && max === Infinity && !tests
  const isBoundedNumber = (sort === 'int' || sort === 'number') && !tests
  return { sort, min, max, gt, lt, values, tests, or, isAnyString, isBoundedNumber }
}

/** The guard for exactly these values. */
export function guardAmong(values: readonly unknown[]): Guard {
  return guardFor('among', { values: new Set(values) })
}

/** The guard that lets through what the first or any of the others does. */
export function eitherGuard(first: Guard, others: readonly Guard[]): Guard {
  return guardFor(first.sort, { ...first, or: [...(first.or ?? []), ...others] })
}

/** Whether an input passes a guard. */
export function passes(guard: Guard, input: unknown): boolean {
  const isSettled = guard.isAnyString ? typeof input === 'string' : guard.isBoundedNumber && isNumberOf(guard, input)
  return isSettled || passesInFull(guard, input)
}

function passesInFull(guard: Guard, input: unknown): boolean {
  const { tests, or } = guard
  const isFit = isOfSort(guard, input) && (tests === undefined || tests.every((each) => each.test(input as never)))
  return isFit || (or?.some((other) => passes(other, input)) ?? false)
}

function isOfSort(guard: Guard, input: unknown): boolean {
  const { sort, values } = guard
  if (sort === 'string') return typeof input === 'string' && isWithin(guard, input.length)
  if (sort === 'int' || sort === 'number') return isNumberOf(guard, input)
  return values ? values.has(input) : sort === 'defined' ? input !== undefined : typeof input === sort
}

function isNumberOf(guard: Guard, input: unknown): boolean {
  return typeof input === 'number' && isWithin(guard, input) && (guard.sort === 'number' || Number.isSafeInteger(input))
}

/** Neither NaN nor an infinity is within any bounds. */
function isWithin({ min, max, gt, lt }: Guard, size: number): boolean {
  return size >= min && size <= max && size > gt && size < lt
}

/** `passes` of a variable, as code. */
export function emitGuard(guard: Guard, input: Code): Code {
  const { sort, min, max, gt, lt, tests = [], or = [] } = guard
  const size = sort === 'string' ? js`${input}.length` : input
  const own = allOf(
    emitIsOfSort(guard, input),
    min > -Infinity && js`${size} >= ${min}`,
    max < Infinity && js`${size} <= ${max}`,
    gt > -Infinity && js`${size} > ${gt}`,
    lt < Infinity && js`${size} < ${lt}`,
    ...tests.map((each) => js`${each}.test(${input})`),
  )
  return js`(${join([own, ...or.map((other) => emitGuard(other, input))], js` || `)})`
}

function emitIsOfSort({ sort, values }: Guard, input: Code): Code {
  if (sort === 'int' || sort === 'number')
    return js`${sort === 'int' ? Number.isSafeInteger : Number.isFinite}(${input})`
  if (values) return emitIsAmong(input, [...values])
  return sort === 'defined' ? js`${input} !== undefined` : js`typeof ${input} === ${sort}`
}
