// Cost for each item at 100 times the usual size, over that at 1 or 10 times it. In proportion is about 1; quadratic is 100.
import { equal } from 'node:assert/strict'
import type { Contestant, Measured, Race, Timed } from '../harness/race'
import { bytesAlive, bytesInUse } from '../load/heap'

const SCALARS =
  'string int number bigint boolean datetime uuid bytes enum date time duration decimal email url ip instant template paymentCard'
const NAMES = [
  'array',
  'record',
  'unique',
  'set',
  'waiting',
  'invalid',
  'deep-union-valid',
  'deep-union-invalid',
  'union-valid',
  'union-invalid',
  ...SCALARS.split(' ').map((name) => `text/${name}`),
]

async function workFor(name: string, scale: number): Promise<Timed & { items: number }> {
  const found = (await import('../load/cases')).cases()[name]
  if (!found) throw new Error(`There is no load case ${name}.`)
  const { type, usualSize, isValid, waits = false, options } = found
  const input = found.input(usualSize * scale)
  return {
    items: usualSize * scale,
    isAsync: waits,
    warmUpMs: 300,
    run: () => (waits ? type.safeParseAsync(input, options) : type.safeParse(input, options)),
    check: (result) => equal((result as { success: boolean }).success, isValid),
  }
}

/** All that a parse allocates, which bounds its peak. The flags leave so much room that nothing is collected meanwhile. */
async function allocation(name: string, scale: number): Promise<Measured> {
  const { run, check, items } = await workFor(name, scale)
  const calls = 100 / scale
  return {
    async measure() {
      for (let call = 0; call < 3 * calls; call++) check(await run(0), 0)
      const before = bytesAlive()
      for (let call = 0; call < calls; call++) await run(0)
      return (bytesInUse() - before) / (calls * items)
    },
  }
}

export const atEachScale = (setUp: (scale: number) => ReturnType<Contestant>): Race['contestants'] =>
  Object.fromEntries([100, 10, 1].map((scale) => [`${scale}×`, () => setUp(scale)]))

/** The margin above 1 is for the caches and the collector, which a larger input tires. */
export const IN_PROPORTION = 3

/** The text cases are one group for each figure, as in `load/text/time/uuid`. */
function raceName(name: string, figure: 'time' | 'memory'): string {
  const [group, ...rest] = name.split('/')
  return ['load', group, figure, ...rest].join('/')
}

const shared = { target: IN_PROPORTION, maxRounds: 1 }

export default NAMES.flatMap((name): Race[] => [
  { ...shared, name: raceName(name, 'time'), contestants: atEachScale((scale) => workFor(name, scale)) },
  {
    ...shared,
    name: raceName(name, 'memory'),
    unit: 'B',
    nodeFlags: ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'],
    contestants: atEachScale((scale) => allocation(name, scale)),
  },
])
