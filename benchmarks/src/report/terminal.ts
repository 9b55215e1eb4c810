import { markdownTable } from 'markdown-table'
import type { Result } from '../harness/results'
import { cellOf, figureOf } from './cells'

const HEADINGS = ['Result', 'Range', 'Target', 'modelcast', 'Against', 'Like for like']

/** Every contestant's figure in one race, the best first. */
export function ranking(result: Result): string {
  const ranked = Object.entries(result.figures).sort(([, a], [, b]) => a - b)
  return `${result.race}: ${ranked.map(([name]) => `${name} ${figureOf(result, name)}`).join(' · ')}`
}

/** The results as one table. */
export function summary(results: readonly Result[]): string {
  const rowOf = (result: Result): (string | undefined)[] => [
    result.race,
    ...HEADINGS.map((heading) => cellOf(heading, result.race, () => result)),
  ]
  return markdownTable([['Race', ...HEADINGS], ...results.map(rowOf)])
}
