import { t } from '@modelcast/core'
import fc from 'fast-check'
import type { Features } from './features'
import { LITERALS } from './names'
import { oneOf, type Recipe, show, type Untyped } from './recipe'

/** The values of the random `t.custom` type. On the wire they are integers. */
export class Cents {
  readonly amount: number

  constructor(amount: number) {
    this.amount = amount
    Object.freeze(this)
  }
}

/** The recipe for one call of a builder, with a value that it takes. */
export function leaf(builder: keyof typeof t, value: unknown, ...args: unknown[]): Recipe {
  return {
    text: `t.${builder}(${args.map(show).join(', ')})`,
    build: () => (t[builder] as Untyped)(...args),
    fallback: { value },
  }
}

/** A builder without options, or with one of these sets of them. Each takes `value`. */
function variants(builder: keyof typeof t, value: unknown, ...options: (object | false)[]): fc.Arbitrary<Recipe> {
  const constrained = options.filter(Boolean).map((given) => leaf(builder, value, given))
  return fc.oneof(fc.constant(leaf(builder, value)), fc.constantFrom(...constrained))
}

const BOUNDS = [{ min: 0 }, { gt: 0 }, { max: 50 }, { gt: -5, lt: 20 }, { min: -9, max: 99, multipleOf: 3 }]

/** Strings, with and without constraints. */
export const strings: fc.Arbitrary<Recipe> = variants(
  'string',
  'abc',
  { minLength: 1 },
  { minLength: 2, maxLength: 6 },
  { maxLength: 3 },
  { pattern: '^[a-z]+$' },
  { pattern: /^[a-c]{2,4}$/g },
  { trim: true, minLength: 1 },
  { case: 'lower' },
)

/** Integers, with and without bounds. */
export const ints: fc.Arbitrary<Recipe> = variants('int', 6, ...BOUNDS)

const texts = fc.uniqueArray(fc.constantFrom(...LITERALS), { minLength: 1, maxLength: 3 })
const textEnums = texts.map((values) => leaf('enum', values[0], values))
const uuids = variants('uuid', '6f1c2b9e-3d4a-4b7c-9e8f-0a1b2c3d4e5f', { version: 4 })

/** Types that can be a record's or a map's key, in JSON too. */
export const keys: fc.Arbitrary<Recipe> = fc.oneof(strings, ints, textEnums, uuids)

const cents: Recipe = {
  text: 't.custom(CENTS)',
  build: (workshop) =>
    t.custom({
      name: 'Cents',
      from: t.int(),
      is: (value) => value instanceof Cents,
      decode: workshop.counted('decode', (amount: number) => new Cents(amount)),
      encode: (value) => value.amount,
    }),
  fallback: { value: new Cents(5) },
}

/** Types without parts. */
export function leaves(features: Features): fc.Arbitrary<Recipe> {
  const given = Object.entries(features.leaves).map(([text, type]): Recipe => ({ text, build: () => type }))
  const date = new Date('2032-06-21T12:00:00Z')
  const years = { min: new Date('2000-01-01T00:00:00Z'), max: new Date('2040-01-01T00:00:00Z') }
  return oneOf<Recipe>(
    strings,
    ints,
    variants('number', 6, ...BOUNDS, { min: 0, max: 10, multipleOf: 0.01 }, features.oneWay && { allowInfNan: true }),
    variants('bigint', 6n, ...BOUNDS, { max: 10n ** 30n }),
    fc.constantFrom(leaf('boolean', true), leaf('boolean', false), leaf('null', null)),
    variants('datetime', date, years, { unit: 'ms' }, { requireZone: true }),
    uuids,
    variants('bytes', Uint8Array.of(104, 105), { encoding: 'hex' }, { encoding: 'base64url', maxLength: 4 }),
    fc
      .uniqueArray(fc.constantFrom<unknown>(...LITERALS, 0, -1.5, true, null), { minLength: 1, maxLength: 3 })
      .map((values) => leaf('literal', values[0], ...values)),
    fc.oneof(textEnums, fc.constantFrom(leaf('enum', 2, [1, 2, 3]), leaf('enum', 'r', { Red: 'r', Green: 'g' }))),
    features.unknown && fc.constant(leaf('unknown', { list: [1] })),
    features.instanceOf && fc.constant(leaf('instanceOf', date, Date)),
    features.custom && fc.constant(cents),
    given.length > 0 && fc.constantFrom(...given),
    given.length > 0 && fc.constantFrom(...given),
  )
}
