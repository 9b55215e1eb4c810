import { describe, expect, it } from 'vitest'
import { t } from '../index'
import { js } from './code'
import { compile } from './compile'
import { emitGuard, passes } from './guard'
import { DEFAULT_MODE, forcing } from './mode'
import { parserFor } from './parser'
import { newState } from './state'

const UUID = 'c9ecc20f-acd6-429a-b781-c59f803af240'
const TEXTS = ['', 'a', 'ab', 'abc', 'abcd', 'B', '😀', '😀😀', 'a😀', '1', 'true', UUID, UUID.toUpperCase()]
const NUMBERS = [-1, -0, 0, 0.07, 0.5, 1, 2, 3, 4, 2 ** 53, NaN, Infinity, -Infinity]
const INPUTS = [...TEXTS, ...NUMBERS, -1n, 0n, 2n, 3n, true, false, null, undefined, [], { length: 2 }, new String('a')]

const TYPES = {
  string: t.string(),
  'a text that is not empty': t.string({ minLength: 1 }),
  'an empty text': t.string({ maxLength: 0 }),
  'lengths in code points': t.string({ minLength: 2, maxLength: 3 }),
  'a length and a pattern': t.string({ minLength: 2, pattern: /^[a-z]+$/g }),
  uuid: t.uuid(),
  int: t.int(),
  'inclusive bounds': t.int({ min: 0, max: 2 }),
  'exclusive bounds': t.number({ gt: 0, lt: 2 }),
  'a step with a bound': t.number({ multipleOf: 0.01, max: 1 }),
  'numbers that need not be finite': t.number({ allowInfNan: true }),
  bigint: t.bigint(),
  'bounds of a bigint': t.bigint({ gt: 0n, lt: 3 }),
  boolean: t.boolean(),
  literals: t.literal('a', 1, true),
  'a long enum': t.enum(TEXTS),
  null: t.null(),
  unknown: t.unknown(),
  nullable: t.string({ minLength: 1 }).nullable(),
  'a nullable union': t.union([t.string({ maxLength: 1 }), t.int({ min: 1 }), t.boolean()]).nullable(),
}

describe.each([
  ['lax', DEFAULT_MODE],
  ['strict', forcing(DEFAULT_MODE, 'strict')],
])('a guard in a %s parse', (_, mode) => {
  it.each(Object.entries(TYPES))('passes only what the parser would leave as it is, for %s', (_, type) => {
    const { guard, parse } = parserFor(type.def, mode)
    const passed = INPUTS.filter((input) => passes(guard, input))
    expect(passed).not.toEqual([])
    expect(passed.map((input) => parse(input, newState(), 0))).toEqual(passed)
  })

  it.each(Object.entries(TYPES))('says the same as generated code, for %s', (_, type) => {
    const { guard } = parserFor(type.def, mode)
    const generated = compile('guard', js`return (input) => ${emitGuard(guard, js`input`)}`)
    expect(INPUTS.filter(generated)).toEqual(INPUTS.filter((input) => passes(guard, input)))
  })
})
