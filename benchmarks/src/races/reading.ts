import { strictEqual } from 'node:assert'
import type { FromJsonOptions } from 'modelcast'
import type { Contestant, Race } from '../harness/race'

/** Reads an array of rows, of which every hundredth may be wrong. The figure is for each row. */
function rows(size: number, options: FromJsonOptions, areSomeWrong = false): Contestant {
  return async () => {
    const { Model, safeFromJson, t } = await import('modelcast')
    class Row extends Model({ sku: t.string(), count: t.int(), price: t.number(), tags: t.array(t.string()) }) {}
    const Rows = t.array(Row)
    const isWrong = (index: number): boolean => areSomeWrong && index % 100 === 99
    const row = (_: unknown, index: number): object => ({
      sku: `SKU-${index}`,
      count: isWrong(index) ? 'many' : index,
      price: index / 4,
      tags: ['new', 'boxed'],
    })
    const text = JSON.stringify(Array.from({ length: size }, row), undefined, 2)
    return {
      items: size,
      run: () => safeFromJson(Rows, text, options),
      check(result) {
        const { data, issues } = result as ReturnType<typeof safeFromJson<typeof Rows>>
        if (!areSomeWrong) return strictEqual(data?.length, size)
        strictEqual(issues?.at(-1)?.position?.offset, text.lastIndexOf('"many"'))
      },
    }
  }
}

export default [
  {
    name: 'locate/valid',
    // Equal, but for noise.
    target: 1.05,
    contestants: { 'with locate': rows(10, { locate: true }), without: rows(10, { locate: false }) },
  },
  {
    // Time for each row must not grow with their number. Were it quadratic, the ratio would be 10.
    name: 'locate/scaling',
    target: 2,
    maxRounds: 1,
    contestants: {
      '50,000 rows': rows(50_000, { locate: true }, true),
      '5,000 rows': rows(5000, { locate: true }, true),
    },
  },
] satisfies Race[]
