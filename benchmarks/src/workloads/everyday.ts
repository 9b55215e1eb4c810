import { deepStrictEqual, equal, rejects } from 'node:assert/strict'
import type { Race, Timed } from '../harness/race'
import { BLOCKED, type Features, modelcastOrder, toCents, zodOrder } from '../libraries/everyday'
import { order } from './order'
import { expectedValue } from './shape'

function inputsFor({ defaults = false, transform, byConstructor }: Features): {
  inputs: unknown[]
  expected: unknown[]
} {
  const { shape, texts } = order({ defaults })
  const values = (): unknown[] => texts.map((text) => expectedValue(shape, JSON.parse(text)))
  const expected = values() as { items: { unit_price: number }[] }[]
  if (transform) for (const item of expected.flatMap(({ items }) => items)) item.unit_price = toCents(item.unit_price)
  return { inputs: byConstructor ? values() : texts.map((text) => JSON.parse(text)), expected }
}

async function timedParse(features: Features, parse: (input: unknown) => unknown): Promise<Timed> {
  const { inputs, expected } = inputsFor(features)
  const [first] = inputs as [{ customer: object; items: object[] }]
  const withItem = (change: object): object => ({ ...first, items: [{ ...first.items[0], ...change }] })
  const refuses = (input: object): Promise<void> => rejects(async () => parse(input))
  await refuses({})
  if (features.forbid) await refuses(withItem({ stray: 1 }))
  if (features.rule) await refuses(withItem({ quantity: 1000, unit_price: 1e6 }))
  if (features.waits) await refuses({ ...first, customer: { ...first.customer, email: BLOCKED } })
  return {
    isAsync: features.waits ?? false,
    run: (turn) => parse(inputs[turn % inputs.length]),
    check(result, turn) {
      deepStrictEqual(JSON.parse(JSON.stringify(result)), JSON.parse(JSON.stringify(expected[turn % inputs.length])))
      equal(Object.isFrozen((result as typeof first).items[0]), features.frozen ?? false)
    },
  }
}

/** modelcast and zod, each parsing the order with these features. */
export function parsing(features: Features): Race['contestants'] {
  return {
    modelcast: async () => timedParse(features, await modelcastOrder(features)),
    [features.waits ? 'zod parseAsync' : 'zod compiled']: async () => timedParse(features, await zodOrder(features)),
  }
}

function timedWrite(values: readonly unknown[], write: (value: unknown) => string): Timed {
  const { expected } = inputsFor({})
  return {
    run(turn) {
      // A text is only in one piece once something has read it.
      const text = write(values[turn % values.length])
      return Buffer.byteLength(text) > 0 ? text : ''
    },
    check: (text, turn) => equal(text, JSON.stringify(expected[turn % values.length])),
  }
}

/** One of modelcast's ways to write the order, against `JSON.stringify` of the same values as plain objects. */
export function writing(
  writer: (library: typeof import('modelcast')) => (order: unknown) => string,
): Race['contestants'] {
  return {
    modelcast: async () =>
      timedWrite(inputsFor({}).inputs.map(await modelcastOrder({})), writer(await import('modelcast'))),
    'JSON.stringify': async () =>
      timedWrite(inputsFor({}).inputs.map(await zodOrder({})), (value) => JSON.stringify(value)),
  }
}
