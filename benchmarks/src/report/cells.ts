import { type Lookup, type Result, scoreOf } from '../harness/results'

const FIGURE = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const TIME_UNITS = ['ns', 'µs', 'ms', 's']

/** A contestant's figure, with the largest unit that suits it. */
export function figureOf({ figures, unit }: Result, name: string): string {
  let [figure, shown] = [figures[name] as number, unit]
  const larger = TIME_UNITS.includes(unit) ? TIME_UNITS.slice(TIME_UNITS.indexOf(unit) + 1) : []
  for (const next of larger) if (figure >= 1000) [figure, shown] = [figure / 1000, next]
  return `${FIGURE.format(figure)} ${shown}`
}

/** The ratio or the lone figure, in bold if what is printed misses the target. */
function score(result: Result): string {
  const { rivals, subject, target = Infinity } = result
  const rounded = scoreOf(result).toFixed(2)
  const text = rivals.length > 0 ? rounded : figureOf(result, subject)
  return Number(rounded) > target ? `**${text}**` : text
}

function range({ rivals: [best] }: Result): string {
  if (!best || best.byRound.length < 2) return ''
  return `${Math.min(...best.byRound).toFixed(2)}–${Math.max(...best.byRound).toFixed(2)}`
}

/** A column of figures. With a `part`, it shows the race of that name within the row's group. */
interface Column {
  readonly part?: string
  text(result: Result): string
}

const COLUMNS: Readonly<Record<string, Column>> = {
  Result: { text: score },
  Range: { text: range },
  Target: {
    text: ({ target, rivals, unit }) =>
      target === undefined ? '' : `${FIGURE.format(target)}${rivals.length > 0 ? '' : ` ${unit}`}`,
  },
  modelcast: { text: (result) => (result.rivals.length > 0 ? figureOf(result, result.subject) : '') },
  Against: {
    text(result) {
      const name = result.rivals[0]?.name
      return name ? `${name}, ${figureOf(result, name)}` : ''
    },
  },
  'Like for like': { text: ({ builders: [best] }) => (best ? `${best.ratio.toFixed(2)} of ${best.name}` : '') },
  Time: { part: 'time', text: score },
  Memory: { part: 'memory', text: score },
  esbuild: { part: 'esbuild', text: score },
  Rollup: { part: 'rollup', text: score },
}

/** What a column shows in the row of a race or a group. It is undefined if the results do not say. */
export function cellOf(heading: string, row: string, find: Lookup): string | undefined {
  const column = COLUMNS[heading]
  const result = find(column?.part ? `${row}/${column.part}` : row)
  return result && column?.text(result)
}
