// Cost for each level of writing an untagged recursive union at 100 times the depth, over that at 1 or 10 times it.
import { deepEqual } from 'node:assert/strict'
import type { Race, Timed } from '../harness/race'
import { atEachScale, IN_PROPORTION } from './load'

const USUAL_DEPTH = 2

async function workFor(how: 'toJson' | 'dump' | 'pack', scale: number): Promise<Timed> {
  const modelcast = await import('modelcast')
  const { ambiguous, chains } = await import('../load/cases')
  const type = modelcast.t.array(ambiguous())
  const input = chains({ right: 1 })(USUAL_DEPTH * scale)
  const value = type.parse(input)
  const write: (value: unknown, options: { type: typeof type }) => unknown = modelcast[how]
  const readBack = { toJson: JSON.parse, dump: (plain: unknown) => plain, pack: modelcast.unpack.bind(undefined, type) }
  return {
    items: USUAL_DEPTH * scale,
    warmUpMs: 1500,
    run: () => write(value, { type }),
    check: (written) => deepEqual(readBack[how](written as never), input),
  }
}

export default (['toJson', 'dump', 'pack'] as const).map(
  (how): Race => ({
    name: `load/deep-union-writing/time/${how}`,
    target: IN_PROPORTION,
    maxRounds: 1,
    contestants: atEachScale((scale) => workFor(how, scale)),
  }),
)
