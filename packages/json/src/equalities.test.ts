import { deepStrictEqual } from 'node:assert'
import { equals } from '@modelcast/core'
import { equalValues } from '@modelcast/core/kit'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { damaged, ROUND_TRIP, randomModel, randomType, seeded } from '../../../test/random'
import { hasTwoNulls } from '../../../test/random/two-nulls'
import { fromJson, pack, safeFromJson, toJson, toJsonValue, unpack } from './index'

const withValues = (types) =>
  types.chain((random) =>
    fc.tuple(fc.constant(random), fc.array(arbitrary(random.type), { minLength: 3, maxLength: 3 })),
  )

function outcome(run) {
  try {
    return { value: run() }
  } catch (error) {
    return { name: error.name, message: error.message, path: error.path }
  }
}

/** The same JSON value, spelt as other writers might: any key order, repeats, strangers, escapes and white space. */
function respell(value, random) {
  const space = () => ['', '', '', ' ', '\r\n\t'][Math.floor(random() * 5)]
  const text = (string) =>
    JSON.stringify(string).replace(/\\u?.|[a-z]/g, (unit) =>
      unit.length === 1 && random() < 0.01 && !JSON.stringify(string).includes('\\u')
        ? `\\u00${unit.charCodeAt(0).toString(16)}`
        : unit,
    )
  const write = (part) => {
    if (typeof part === 'string') return text(part)
    if (part === 0 && random() < 0.3) return '-0'
    if (typeof part !== 'object' || part === null) return JSON.stringify(part)
    if (Array.isArray(part)) return `[${space()}${part.map(write).join(`${space()},${space()}`)}${space()}]`
    const entries = Object.entries(part)
    if (entries.length > 0 && random() < 0.15) entries.push([entries[0][0], entries.at(-1)[1]])
    if (random() < 0.2) entries.push(['stranger', { a: [1, '"}', null], b: {} }])
    const shuffled = entries.map((entry) => [random(), entry]).sort(([a], [b]) => a - b)
    const members = shuffled.map(([, [key, item]]) => `${text(key)}${space()}:${space()}${write(item)}`)
    return `{${space()}${members.join(`${space()},${space()}`)}${space()}}`
  }
  return space() + write(value) + space()
}

const randomFrom = (seed) => () => {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0
  return seed / 2 ** 32
}

/** Every object inside a value that can be written to, with one of its keys. */
function placesIn(value, found = []) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return found
  for (const key of Object.keys(value)) {
    const { writable } = Object.getOwnPropertyDescriptor(value, key)
    if (writable) found.push([value, key])
    placesIn(value[key], found)
  }
  return found
}

const STRANGERS = [
  undefined,
  null,
  'a"\n',
  1.5,
  NaN,
  -0,
  7n,
  true,
  [],
  [1, undefined],
  { a: 1 },
  { toJSON: () => undefined },
  new Date(0),
  new Date(NaN),
  new Set([1]),
  new Map([[1, 2]]),
  () => {},
  new (class Odd {})(),
]

describe('reading', () => {
  it('gives what parse gives for the result of JSON.parse, with the same callbacks', () => {
    const documents = withValues(randomType({ strict: false })).chain(([random, values]) => {
      const trees = values.map((value) => toJsonValue(value, { type: random.type, revealSecrets: true }))
      return fc.tuple(
        fc.constant(random),
        fc.tuple(...trees.flatMap((tree) => [fc.constant(tree), damaged(tree)])),
        fc.nat(),
      )
    })
    fc.assert(
      fc.property(documents, ([random, trees, seed]) => {
        const dice = randomFrom(seed)
        for (const tree of trees) {
          const text = respell(tree, dice)
          // A type of its own each time, as a reader rests after a document that did not suit it.
          const type = random.type.meta({})
          random.calls.splice(0)
          const parsed = type.safeParse(JSON.parse(text))
          const calls = random.calls.splice(0)
          const read = safeFromJson(type, text)
          // A long number that a double has rounded is the one thing that reading does better.
          if (parsed.issues?.some(({ code }) => code === 'int_parsing_size')) continue
          // Node's, since vitest's takes a key named `constructor` for the class.
          deepStrictEqual([read.data, read.issues], [parsed.data, parsed.issues], text)
          expect(equalValues(type.def, read.data, parsed.data)).toBe(true)
          expect(random.calls, text).toEqual(calls)
        }
      }),
      seeded(150),
    )
  })
})

describe('writing', () => {
  it('gives the text of toJsonValue, also once a field holds a value of the wrong type', () => {
    fc.assert(
      fc.property(withValues(randomType()), fc.nat(), ([{ type, calls }, values], seed) => {
        const dice = randomFrom(seed)
        const pick = (list) => list[Math.floor(dice() * list.length)]
        for (const value of values) {
          for (let changes = 0; changes < 3; changes++) {
            calls.splice(0)
            const expected = outcome(() => JSON.stringify(toJsonValue(value, { type })))
            const expectedCalls = calls.splice(0)
            expect(outcome(() => toJson(value, { type }))).toEqual(expected)
            expect(calls).toEqual(expectedCalls)
            const [holder, key] = pick(placesIn(value).filter(([holder]) => !STRANGERS.includes(holder))) ?? []
            if (holder) holder[key] = pick(STRANGERS)
          }
        }
      }),
      seeded(150),
    )
  })

  it('agrees with JSON.stringify of a model, alone or among other values', () => {
    fc.assert(
      fc.property(withValues(randomModel()), ([, values]) => {
        expect(toJson(values[0])).toBe(JSON.stringify(values[0]))
        expect(toJson({ values })).toBe(JSON.stringify({ values }))
        expect(toJson(values, { indent: 2 })).toBe(JSON.stringify(values, undefined, 2))
      }),
      seeded(60),
    )
  })
})

describe('a round trip', () => {
  it('through JSON gives an equal value', () => {
    fc.assert(
      fc.property(
        withValues(randomType(ROUND_TRIP).filter(({ type }) => !hasTwoNulls(type.def))),
        ([{ type }, values]) => {
          for (const value of values) {
            const text = toJson(value, { type })
            expect(equalValues(type.def, fromJson(type, text), value), text).toBe(true)
          }
        },
      ),
      seeded(100),
    )
  })

  it('through pack and structuredClone gives an equal value, with the same fields set', () => {
    fc.assert(
      fc.property(withValues(randomModel()), ([{ type }, values]) => {
        for (const value of values) {
          const again = unpack(type, structuredClone(pack(value)))
          expect(equals(again, value)).toBe(true)
          const options = { excludeUnset: true, revealSecrets: true }
          expect(toJson(again, options)).toBe(toJson(value, options))
        }
      }),
      seeded(100),
    )
  })
})
