import { formatPath } from '@modelcast/core/kit'
import type { Finding } from './item'

/** How often one code came up for one field. */
export interface Count {
  readonly code: string
  /** The path without its indexes, as in `items[].sku`. */
  readonly field: string
  count: number
}

// The keys of a record, and unknown keys, could be different in every item.
const MAX_COUNTS = 1000

/** The totals of a run. */
export class Tally {
  valid = 0
  invalid = 0
  readonly #counts = new Map<string, Count>()

  /** The most frequent first. */
  get counts(): Count[] {
    return [...this.#counts.values()].sort((a, b) => b.count - a.count)
  }

  /** Counts an item by its findings. */
  add(findings: readonly Finding[]): void {
    if (findings.length === 0) this.valid++
    else this.invalid++
    for (const { code, path } of findings) {
      const named = formatPath(path).replace(/\[\d+\]/g, '[]')
      const field = this.#counts.size < MAX_COUNTS || this.#counts.has(`${code} ${named}`) ? named : '(others)'
      const entry = this.#counts.get(`${code} ${field}`) ?? { code, field, count: 0 }
      entry.count++
      this.#counts.set(`${code} ${field}`, entry)
    }
  }
}
