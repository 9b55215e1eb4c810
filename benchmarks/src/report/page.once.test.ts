import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { select } from '../harness/race'
import { lookup, resultOf } from '../harness/results'
import { raceOf, tablesOf, withResults } from './page'

const result = (name, round, more) => resultOf({ name, contestants: {}, ...more }, [round])
const table = (headings, ...rows) =>
  [headings, headings.replace(/[^|]+/g, ' - ').trim(), ...rows].map((row) => `| ${row} |`).join('\n')

describe('writing results into a page', () => {
  it('fills the figures of the races that ran, marks a miss, and leaves all else', () => {
    const page = (machine, order) =>
      `Measured on ${machine}.\n\n${table('Race | Work | Result | Target | Against', order, '`read` | Text | 0.50 | 1 | ajv, 2 ns')}\n\nThe end.\n`
    const results = [result('order', { ours: [3000], zod: [2000] }, { target: 1 })]
    expect(
      withResults(
        page('Node 20', '`order` | `a \\| b` | 0.76 | 2 | sury, 1 ns'),
        lookup(results, ['order', 'read']),
        'Node 24',
      ),
    ).toBe(page('Node 24', '`order` | `a \\| b` | **1.50** | 1 | zod, 2 µs'))
  })

  it('shows the worst race of a group, once all of it has run', () => {
    const ratios = { 'text/time/int': 2, 'text/time/url': 3, 'text/memory/int': 1 }
    const results = Object.entries(ratios).map(([name, ratio]) => result(name, { large: [ratio], small: [1] }))
    const find = lookup(results, [...Object.keys(ratios), 'text/memory/url'])
    expect(withResults(table('Race | Time | Memory', '`text` | 9 | 9'), find, '')).toBe(
      table('Race | Time | Memory', '`text` | 3.00 | 9'),
    )
  })
})

it('every race in docs/performance.md exists', () => {
  const files = Object.values(import.meta.glob('../races/*.ts', { eager: true }))
  const names = files.flatMap((file) => file.default.map(({ name }) => name))
  const quoted = tablesOf(readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8'))
    .flat()
    .map(raceOf)
  expect(quoted).toContain('order')
  expect(quoted.filter((group) => select(group, names).length === 0)).toEqual([])
})
