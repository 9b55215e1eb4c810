// A Markdown page quotes races in tables whose first heading is "Race". The first cell of a row names a race or a group.
import { markdownTable } from 'markdown-table'
import type { Lookup } from '../harness/results'
import { cellOf } from './cells'

const TABLE = /^\| Race \|.*(?:\n\|.*)+/gm
const MACHINE = /^Measured on .*$/m

/** A row's cells, by heading. */
export type Row = Readonly<Record<string, string>>

function rowsOf(table: string): Row[] {
  const cellsOf = (line: string): string[] => line.split(/ *(?<!\\)\| */).slice(1, -1)
  const [headings = [], , ...rows] = table.split('\n').map(cellsOf)
  return rows.map((cells) => Object.fromEntries(headings.map((heading, column) => [heading, cells[column] ?? ''])))
}

/** The race or group that a row names. */
export function raceOf({ Race = '' }: Row): string {
  return Race.replaceAll('`', '')
}

/** The rows of each table of races. */
export function tablesOf(page: string): Row[][] {
  return (page.match(TABLE) ?? []).map(rowsOf)
}

/** The page with these results in its tables, and the machine's name. All other text stays as it is. */
export function withResults(page: string, results: Lookup, machine: string): string {
  function filled(table: string): string {
    const rows = rowsOf(table)
    const body = rows.map((row) =>
      Object.entries(row).map(([heading, cell]) => cellOf(heading, raceOf(row), results) ?? cell),
    )
    return markdownTable([Object.keys(rows[0] ?? {}), ...body], { alignDelimiters: false })
  }
  return page.replace(TABLE, filled).replace(MACHINE, () => `Measured on ${machine}.`)
}
