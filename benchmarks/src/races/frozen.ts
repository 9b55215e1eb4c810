import { strictEqual } from 'node:assert'
import { hashMap, immutableMap, mapOfModelJson, mapOfPlainJson } from '../classes/lookups'
import type { Contestant, Race } from '../harness/race'

function lookups(name: string, size: number, maxRounds: number): Race {
  return {
    name: `frozen/${name}`,
    target: 0.5,
    maxRounds,
    shownOnly: ['Map by JSON of plain objects'],
    contestants: {
      HashMap: hashMap(size),
      'Map by JSON of plain objects': mapOfPlainJson(size),
      'Map by JSON of models': mapOfModelJson(size),
      'Immutable.js': immutableMap(size),
    },
  }
}

/** Parses a `unique` array. The figure is for each item. */
function unique(size: number, itemAt: (index: number) => unknown): Contestant {
  return async () => {
    const { t } = await import('modelcast')
    const { parse } = t.array(t.unknown(), { unique: true })
    const input = Array.from({ length: size }, (_, index) => itemAt(index))
    return { items: size, run: () => parse(input), check: (items) => strictEqual((items as unknown[]).length, size) }
  }
}

/** Time for each item must not grow with their number. Were it quadratic, the ratio would be 10. */
function scaling(name: string, itemAt: (index: number) => unknown): Race {
  const contestants = { '20,000 items': unique(20_000, itemAt), '2,000 items': unique(2000, itemAt) }
  return { name: `frozen/unique/${name}`, target: 2, maxRounds: 1, contestants }
}

const LOOK_ALIKES = [[], {}, null, 'null', 0, false, '']
const SHARED = Array.from({ length: 2000 }, (_, id) => ({ id }))

export default [
  lookups('lookup', 100_000, 3),
  { ...lookups('million', 1_000_000, 1), isOnRequest: true },
  {
    name: 'frozen/level',
    target: 1.5,
    maxRounds: 1,
    contestants: { 'a million keys': hashMap(1_000_000), '100,000 keys': hashMap(100_000) },
  },
  scaling('look-alikes', (index) => [...index.toString(7).padStart(6, '0')].map((digit) => LOOK_ALIKES[Number(digit)])),
  scaling('high-bits', (index) => BigInt(index) << 64n),
  scaling('shared', (id) => ({ id, shared: SHARED })),
] satisfies Race[]
