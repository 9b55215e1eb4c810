import { count, formatPath, isObject, printable, quote } from '@modelcast/core/kit'
import type { Finding } from './item'
import type { Tally } from './tally'

/** The text of a run's report, piece by piece. */
export interface Report {
  finding(file: string, finding: Finding): string
  /** `error` is why the run stopped early, if it did. */
  end(tally: Tally, error?: string): string
}

/** For people, and for editors that jump to `file:line:column`. */
export function textReport(): Report {
  let gap = ''
  return {
    finding(file, { line, column, path, message, input }) {
      gap = '\n'
      const field = path.length > 0 ? ` ${formatPath(path)}` : ''
      const got = input === undefined || isObject(input) ? '' : ` (got ${quote(input)})`
      return `${printable(`${file}:${line}:${column}${field}: ${message}${got}`)}\n`
    },
    end({ valid, invalid, counts }, error) {
      if (error !== undefined) return ''
      const digits = String(counts[0]?.count).length
      const width = Math.max(...counts.map(({ code }) => code.length))
      const rows = counts.map((row) =>
        `  ${String(row.count).padStart(digits)}  ${row.code.padEnd(width)}  ${row.field}`.trimEnd(),
      )
      const total = `${count(valid + invalid, 'item')}: ${valid} valid, ${invalid} invalid`
      return `${gap}${[total, ...rows].map(printable).join('\n')}\n`
    },
  }
}

/** One JSON document, which is written as the issues are found. */
export function jsonReport(): Report {
  const start = '{"issues":['
  let isStarted = false
  return {
    finding(file, finding) {
      const before = isStarted ? ',' : start
      isStarted = true
      return `${before}\n${printable(JSON.stringify({ file, ...withoutInput(finding) }))}`
    },
    end({ valid, invalid, counts }, error) {
      const totals = JSON.stringify({ items: valid + invalid, valid, invalid, counts, error })
      return `${isStarted ? '\n' : start}],${printable(totals.slice(1))}\n`
    },
  }
}

/** A finding as programs get it. */
export function withoutInput({ line, column, path, code, message }: Finding): Omit<Finding, 'input'> {
  return { line, column, path, code, message }
}
