import { readFileSync, writeFileSync } from 'node:fs'
import type { Lookup } from '../harness/results'
import { chart } from './chart'
import { raceOf, tablesOf, withResults } from './page'

// From dist, where this file is built to.
const ROOT = new URL('../../', import.meta.url)
const PERFORMANCE = new URL('docs/performance.md', ROOT)
const PAGES = [PERFORMANCE, new URL('README.md', ROOT)]

const read = (page: URL): string => readFileSync(page, 'utf8')

/** The races and groups that the docs quote. */
export function quotedRaces(): string[] {
  return PAGES.flatMap((page) => tablesOf(read(page)).flat()).map(raceOf)
}

/** Puts results in the docs' tables. The chart is drawn from the first table, so it also has the races that did not run. */
export function publish(results: Lookup, machine: string): void {
  for (const page of PAGES) writeFileSync(page, withResults(read(page), results, machine))
  writeFileSync(new URL('docs/performance.svg', ROOT), chart(tablesOf(read(PERFORMANCE))[0] ?? []))
}
