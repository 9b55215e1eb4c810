import { DefinitionError, type Scalar } from '@modelcast/core'
import { type JsonSchemaObject, MAX_DIGITS, tagOf, withPydanticNote } from '@modelcast/core/kit'
import { boundKeywords, boundsOf, type RangeOptions, readOption, type Scale } from '../bounds'
import { objectType, refuse } from '../builders'
import { wholeNumberFrom } from '../options'
import { Decimal } from './decimal-class'
import { decimalTexts } from './decimal-data'
import { type DigitOptions, digitsPattern, holdDigits } from './decimal-digits'
import { asSpelt, spellingOf, spelt } from './decimal-scale'
import { decodeDecimal, NOT_FINITE, TYPE_ERROR, tidied } from './decimal-text'

/** Options of `t.decimal`. */
export interface DecimalOptions extends RangeOptions<Decimal.Value>, DigitOptions {
  readonly multipleOf?: Decimal.Value | undefined
  /** Write a decimal that was read from text as it was spelt: `1.50` stays `1.50`. */
  readonly keepScale?: boolean | undefined
}

/** What `t.decimal` gives. */
export interface DecimalType extends Scalar<Decimal, string, Decimal.Value, string | number> {}

const SCALE: Scale<Decimal> = {
  unbounded: decimal,
  compare: (a, b) => a.cmp(b),
  words: ['less', 'more'],
  inPydantic: Number,
}

/**
 * An exact decimal number, as a `Decimal` of decimal.js. Its JSON form is text.
 *
 * @example
 * t.decimal({ decimalPlaces: 2 }).parse('0.10').times(3).toString() // '0.3'
 */
export function decimal(options: DecimalOptions = {}): DecimalType {
  const { maxDigits, decimalPlaces, keepScale, multipleOf: givenStep } = { ...options }
  const digits = { maxDigits, decimalPlaces }
  const bounds = boundsOf(options, SCALE, {
    multipleOf: 'string, number, bigint or object',
    maxDigits: wholeNumberFrom(1, MAX_DIGITS - 1),
    decimalPlaces: wholeNumberFrom(0, MAX_DIGITS - 1),
    keepScale: 'boolean',
  })
  let step: Decimal | undefined
  const multipleOf = (): Decimal | undefined => {
    step ??= readOption('multipleOf', givenStep, SCALE)
    return step
  }

  return objectType<Decimal, Decimal.Value, string | number>({
    name: 'Decimal',
    typeError: TYPE_ERROR,
    // `Decimal.isDecimal` goes by an ordinary key, which any JSON object can have.
    is: (value) => tagOf(value) === '[object Decimal]',
    decode(input, ctx) {
      const value = decodeDecimal(input, digits, ctx)
      return keepScale && typeof input === 'string' ? spelt(value, tidied(input)) : value
    },
    refine(given, ctx) {
      // The given one may come from another copy of the library, or from a clone with its own precision.
      const value = given.constructor === Decimal ? given : new Decimal(given.toString())
      if (!value.isFinite()) refuse(ctx, NOT_FINITE)
      holdDigits(value, digits, ctx)
      const divisor = multipleOf()
      if (divisor && !value.mod(divisor).isZero()) {
        const params = withPydanticNote({ multipleOf: String(divisor) }, () => ({
          ctx: { multiple_of: Number(divisor) },
        }))
        ctx.fail(`Expected a multiple of ${divisor}`, { code: 'multiple_of', params })
      }
      const kept = value.isZero() ? value.abs() : value
      return bounds.hold(kept === given ? kept : spelt(kept, spellingOf(given)), ctx)
    },
    // A value that was assigned unchecked may have more places, and keeps them.
    encode: (value) =>
      (keepScale && asSpelt(value, digits)) || value.toFixed(Math.max(decimalPlaces ?? 0, value.decimalPlaces() || 0)),
    key: (value) => value.toExponential(),
    checkOptions() {
      bounds.read()
      multipleOf()
      if ((decimalPlaces ?? 0) > (maxDigits ?? MAX_DIGITS)) {
        throw new DefinitionError(
          `decimalPlaces ${decimalPlaces} is more than maxDigits ${maxDigits}. Change one of them.`,
        )
      }
    },
    jsonSchema({ mode }) {
      const text = { type: 'string', pattern: digitsPattern(digits) }
      return mode === 'output' ? text : { anyOf: [numberSchema(bounds.read(), digits), text] }
    },
    arbitrary: (fc) => decimalTexts(fc, { ...bounds.read(), ...digits, multipleOf: multipleOf() }),
  })
}

/** It has no `multipleOf`: validators divide in binary, and would refuse 0.07 for two places. */
function numberSchema(bounds: RangeOptions<Decimal>, { maxDigits, decimalPlaces }: DigitOptions): JsonSchemaObject {
  const limit = maxDigits === undefined ? undefined : new Decimal(`1e${maxDigits - (decimalPlaces ?? 0)}`)
  const lt = limit && !(bounds.lt ?? bounds.max)?.lt(limit) ? { lt: limit, max: undefined } : {}
  const gt = limit && !(bounds.gt ?? bounds.min)?.gt(limit.neg()) ? { gt: limit.neg(), min: undefined } : {}
  return {
    type: decimalPlaces === 0 ? 'integer' : 'number',
    ...boundKeywords({ ...bounds, ...lt, ...gt }, (bound) => bound.toNumber()),
  }
}
