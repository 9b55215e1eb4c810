import type { BoundOptions } from '../../def/options'
import { allOf, type Code, js } from '../../engine/code'
import { type Fault, fault } from '../../issues/issue'
import { partsOf } from './number-text'
import { isConstrained, type ScalarRules } from './scalar'

// `JSON.stringify` throws for a bigint.
const param = (bound: number | bigint): number | string => (typeof bound === 'bigint' ? String(bound) : bound)

/** Holds a number to its bounds, in pydantic's order. NaN is outside every bound. */
export function checkBounds(value: number | bigint, bounds: BoundOptions<number | bigint>): Fault | undefined {
  const { multipleOf, max, lt, min, gt } = bounds
  if (multipleOf !== undefined && !isMultiple(value, multipleOf)) {
    return fault('multiple_of', `Expected a multiple of ${multipleOf}`, { multipleOf: param(multipleOf) })
  }
  if (max !== undefined && !(value <= max))
    return fault('less_than_equal', `Expected ${max} or less`, { max: param(max) })
  if (lt !== undefined && !(value < lt)) return fault('less_than', `Expected less than ${lt}`, { lt: param(lt) })
  if (min !== undefined && !(value >= min))
    return fault('greater_than_equal', `Expected ${min} or more`, { min: param(min) })
  if (gt !== undefined && !(value > gt)) return fault('greater_than', `Expected more than ${gt}`, { gt: param(gt) })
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
  isOfType: (input: Code) => Code,
): Pick<ScalarRules<T>, 'refine' | 'guard'> {
  const { min, max, gt, lt, multipleOf } = options
  return {
    refine: isConstrained(options) && ((value) => checkBounds(value, options)),
    guard: (value) =>
      allOf(
        isOfType(value),
        min !== undefined && js`${value} >= ${min}`,
        max !== undefined && js`${value} <= ${max}`,
        gt !== undefined && js`${value} > ${gt}`,
        lt !== undefined && js`${value} < ${lt}`,
        multipleOf !== undefined && js`${isMultiple}(${value}, ${multipleOf})`,
      ),
  }
}
