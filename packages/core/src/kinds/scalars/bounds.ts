import type { BoundOptions } from '../../def/options'
import { type Guard, guardFor } from '../../engine/guard'
import { type Fault, fault } from '../../issues/issue'
import { withPydanticNote } from '../../issues/pydantic-note'
import { partsOf } from './number-text'
import { isConstrained, type ScalarRules } from './scalar'

// `JSON.stringify` throws for a bigint.
const param = (bound: number | bigint): number | string => (typeof bound === 'bigint' ? String(bound) : bound)

/** The params of a bound. To pydantic, that of a bigint is a number like any other. */
function noted(params: Record<string, unknown>, name: string, bound: number | bigint): Record<string, unknown> {
  if (typeof bound === 'number' || !Number.isSafeInteger(Number(bound))) return params
  return withPydanticNote(params, () => ({ ctx: { [name]: Number(bound) } }))
}

/** Holds a number to its bounds, in pydantic's order. NaN is outside every bound. */
export function checkBounds(value: number | bigint, bounds: BoundOptions<number | bigint>): Fault | undefined {
  const { multipleOf, max, lt, min, gt } = bounds
  if (multipleOf !== undefined && !isMultiple(value, multipleOf)) {
    return fault(
      'multiple_of',
      `Expected a multiple of ${multipleOf}`,
      noted({ multipleOf: param(multipleOf) }, 'multiple_of', multipleOf),
    )
  }
  if (max !== undefined && !(value <= max))
    return fault('less_than_equal', `Expected ${max} or less`, noted({ max: param(max) }, 'le', max))
  if (lt !== undefined && !(value < lt))
    return fault('less_than', `Expected less than ${lt}`, noted({ lt: param(lt) }, 'lt', lt))
  if (min !== undefined && !(value >= min))
    return fault('greater_than_equal', `Expected ${min} or more`, noted({ min: param(min) }, 'ge', min))
  if (gt !== undefined && !(value > gt))
    return fault('greater_than', `Expected more than ${gt}`, noted({ gt: param(gt) }, 'gt', gt))
  return undefined
}

/** Divides the decimals that the two numbers are written as, since in binary 0.07 is no multiple of 0.01. */
export function isMultiple(value: number | bigint, step: number | bigint): boolean {
  if (typeof value === 'bigint' || typeof step === 'bigint') return BigInt(value) % BigInt(step) === 0n
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0
  if (!Number.isFinite(value)) return false
  const dividend = partsOf(value)
  const divisor = partsOf(step)
  const exponent = Math.min(dividend.exponent, divisor.exponent)
  const scaled = (parts: typeof dividend): bigint => BigInt(parts.digits + '0'.repeat(parts.exponent - exponent))
  return scaled(dividend) % scaled(divisor) === 0n
}

/** The constraints and the guard of a number or a bigint. */
export function bounded<T extends number | bigint>(
  options: BoundOptions<number | bigint>,
  sort: 'int' | 'number' | 'bigint',
): Pick<ScalarRules<T>, 'refine' | 'guard'> {
  const refine = isConstrained(options) && ((value: T) => checkBounds(value, options))
  // A guard has the four bounds under the same names, but compares only plain numbers.
  const needsTest = refine && (sort === 'bigint' || options.multipleOf !== undefined)
  return {
    refine,
    guard: guardFor(sort, needsTest ? { tests: [{ test: (value) => !refine(value) }] } : (options as Partial<Guard>)),
  }
}
