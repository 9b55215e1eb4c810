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
  'invalid',
  'deep-union-valid',
  'deep-union-invalid',
  'union-valid',
  'union-invalid',
  ...SCALARS.split(' ').map((name) => `text/${name}`),
]

async function workFor(name: string, scale: number): Promise<Required<Omit<Timed, 'warmUpMs'>>> {
  const found = (await import('../load/cases')).cases()[name]
  if (!found) throw new Error(`There is no load case ${name}.`)
  const { type, usualSize, isValid, options } = found
  const input = found.input(usualSize * scale)
  return {
    items: usualSize * scale,
    run: () => type.safeParse(input, options),
    check: (result) => equal((result as { success: boolean }).success, isValid),
  }
}

/** All that a parse allocates, which bounds its peak. The flags leave so much room that nothing is collected meanwhile. */
async function allocation(name: string, scale: number): Promise<Measured> {
  const { run, check, items } = await workFor(name, scale)
  const calls = 100 / scale
  return {
    measure() {
      for (let call = 0; call < 20 + 2 * calls; call++) check(run(0), 0)
      const before = bytesAlive()
      for (let call = 0; call < calls; call++) run(0)
      return (bytesInUse() - before) / (calls * items)
    },
  }
}

export const atEachScale = (setUp: (scale: number) => ReturnType<Contestant>): Race['contestants'] =>
  Object.fromEntries([100, 10, 1].map((scale) => [`${scale}×`, () => setUp(scale)]))

export default NAMES.flatMap((name): Race[] => [
  { name: `load/time/${name}`, maxRounds: 1, contestants: atEachScale((scale) => workFor(name, scale)) },
  {
    name: `load/memory/${name}`,
    unit: 'B',
    maxRounds: 1,
    nodeFlags: ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'],
    contestants: atEachScale((scale) => allocation(name, scale)),
  },
])
