import type { Def, Issue } from '@modelcast/core'
import { count, quote, quoteChoices, setOwn } from '@modelcast/core/kit'
import { CommandError } from '../../failure'
import type { Input } from '../input'
import { type Finding, findingAt, type Item, type Job, lineBreaksIn } from '../item'
import { type Column, keyOf, matchColumns } from './csv-columns'
import { type CsvRecord, cellStarts, isBlank, recordsOf } from './csv-records'

type Kit = typeof import('@modelcast/core/kit')

const IF_TITLE = 'If the header is further down, pass --header-line'

/** Checks each row of a CSV file, as a query of its cells. */
export async function* checkCsv(input: Input, job: Job): AsyncGenerator<Item[]> {
  const [{ typeOf }, kit] = await Promise.all([job.library('@modelcast/core'), job.library('@modelcast/core/kit')])
  const type = typeOf(job.type)
  const options = { ...job.parsing, source: 'query' } as const
  const isAsync = kit.waits(type.def)
  let columns: readonly Column[] | undefined
  let queryOf: (cells: readonly string[]) => object = () => ({})

  for await (const records of recordsOf(input, job)) {
    const items: Item[] = []
    for (const record of records) {
      if (!columns) {
        columns = readHeader(record, type.def, kit, `${input.name}:${record.line}`, job)
        queryOf = queryReader(columns)
        continue
      }
      const { line, cells, raw } = record
      const known = columns
      const damage = damageIn(record, known)
      if (damage) items.push({ line, findings: [damage], given: () => ({ text: raw.replace(/[\r\n]$/, '') }) })
      else {
        const query = queryOf(cells)
        const { issues = [] } = isAsync ? await type.safeParseAsync(query, options) : type.safeParse(query, options)
        items.push({
          line,
          findings: findingsOf(issues, record, known),
          given: () => ({ json: asGiven(cells, known) }),
        })
      }
    }
    yield items
  }
  if (!columns) throw new CommandError(`${input.name} has no header: it is empty.`)
}

function readHeader({ cells }: CsvRecord, def: Def, kit: Kit, place: string, job: Job): Column[] {
  const columns = matchColumns(cells, def, kit, place)
  const models = kit.withDelegates([def]).filter(kit.hasFields)
  // A hook may read any column, and unknown keys that are kept or refused need no note.
  const seesAll =
    kit.withDelegates([def]).some(({ kind }) => kind === 'before') || models.some(({ config }) => config.prepare)
  const unread = seesAll || models.length === 0 ? [] : columns.filter(({ steps }) => steps.length === 0)
  if (unread.length === columns.length) {
    const keys = [
      ...new Set(models.flatMap((model) => kit.fieldsOf(model).parsed.map(({ inputKeys }) => inputKeys[0]))),
    ]
    throw new CommandError(
      `${place}: Expected a header with columns such as ${quoteChoices(keys.slice(0, 3))}, but this line starts with ${quote(cells[0])}. ${IF_TITLE}.`,
    )
  }
  if (cells.some((cell) => /^\s+\S/.test(cell))) job.note(`${place}: Spaces are part of a cell, unless you pass --trim`)
  const named = unread.filter(({ isUnnamed }) => !isUnnamed).map(({ title }) => title)
  const ignores = models.every(({ config }) => (job.parsing.extra ?? config.extra ?? 'ignore') === 'ignore')
  if (ignores && named.length > 0) job.note(`${place}: No field reads ${quoteChoices(named)}`)
  return columns
}

/** Makes the function that turns a row's cells into a query. An address whose cells are all blank is itself blank. */
function queryReader(columns: readonly Column[]): (cells: readonly string[]) => object {
  const indexesUnder = new Map<string, number[]>()
  // For each column, the places on the way to it that can be blank, outermost first.
  const blanks = columns.map(({ steps }, index) =>
    steps.flatMap(({ ifBlank }, depth) => {
      const key = keyOf(steps.slice(0, depth + 1))
      const indexes = indexesUnder.get(key) ?? []
      indexesUnder.set(key, indexes)
      indexes.push(index)
      return ifBlank ? [{ key, indexes, ifBlank }] : []
    }),
  )
  return (cells) => {
    const query: Record<string, unknown> = {}
    const isBlankAt = (index: number): boolean => isBlank(cells[index] ?? '')
    for (const [index, { key }] of columns.entries()) {
      if (!isBlankAt(index)) setOwn(query, key, cells[index])
      else {
        const blank = blanks[index]?.find(({ indexes }) => indexes.every(isBlankAt))
        if (blank?.ifBlank === 'null') setOwn(query, blank.key, null)
      }
    }
    return query
  }
}

/** Why a row's cells cannot be told apart, if they cannot. Blank cells may follow the last column that has a name. */
function damageIn(record: CsvRecord, columns: readonly Column[]): Finding | undefined {
  const { cells } = record
  const at = (offset: number, code: string, message: string): Finding =>
    findingAt(placeIn(record, offset), { code, path: [], message })
  // The parser keeps the opening quote of a cell that goes on after its closing one.
  const spelling = cells.some((cell) => cell.startsWith('"')) ? cellStarts(record) : undefined
  if (spelling?.isBroken) {
    return at(
      spelling.starts.at(-1) ?? 0,
      'csv_invalid',
      'This cell goes on after its closing quote. Write a quote inside a cell as ""',
    )
  }
  const named = columns.findLastIndex(({ isUnnamed }) => !isUnnamed) + 1
  if (cells.length < named) {
    return at(
      0,
      'csv_invalid',
      `Expected ${count(named, 'cell')}, as in the header, but the row has ${cells.length}. It may be cut off`,
    )
  }
  if (cells.length <= columns.length || cells.slice(columns.length).every(isBlank)) return undefined
  return at(
    0,
    'csv_invalid',
    `Expected ${count(columns.length, 'cell')}, as in the header, but the row has ${cells.length}. A cell that holds the delimiter, as a decimal comma may, needs quotes. ${IF_TITLE}`,
  )
}

/** Each issue at the first cell on its path, or else at the start of the row. */
function findingsOf(issues: readonly Issue[], record: CsvRecord, columns: readonly Column[]): Finding[] {
  if (issues.length === 0) return []
  const { starts } = cellStarts(record)
  return issues.map((issue) => {
    // With dots, as the key of a field whose alias is a path has them.
    const path = `${issue.path.join('.')}.`
    const index = columns.findIndex(({ key, steps }) =>
      [key, steps.map((step) => step.key).join('.'), steps.map((step) => step.name).join('.')].some(
        (spelling) => spelling !== '' && (`${spelling}.`.startsWith(path) || path.startsWith(`${spelling}.`)),
      ),
    )
    return findingAt(placeIn(record, starts[index] ?? 0), issue)
  })
}

function placeIn({ line, raw }: CsvRecord, offset: number): { line: number; column: number } {
  const before = raw.slice(0, offset)
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1
  return { line: line + lineBreaksIn(before), column: [...before.slice(lineStart)].length + 1 }
}

function asGiven(cells: readonly string[], columns: readonly Column[]): string {
  const entries = columns.flatMap(({ title, isUnnamed }, index) =>
    isUnnamed && isBlank(cells[index] ?? '') ? [] : `${JSON.stringify(title)}:${JSON.stringify(cells[index])}`,
  )
  return `{${entries.join(',')}}`
}
