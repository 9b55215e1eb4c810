import { isObject } from '@modelcast/core/kit'
import { inspect } from './inspect'

const MAX_ROWS = 100

const plain = (value: unknown): string => (typeof value === 'string' ? value : inspect(value))
const numeric = (parse: (text: string) => number) => (value: unknown) => String(parse(plain(value)))
const integer = numeric((text) => Number.parseInt(text, 10))

const SPECIFIERS: Record<string, (value: unknown) => string> = {
  s: plain,
  d: integer,
  i: integer,
  f: numeric(Number.parseFloat),
  o: inspect,
  O: inspect,
  c: () => '',
}

/** The arguments of `console.log` as one text. The first may have specifiers, such as `%s`, which use up the others. */
export function formatted(values: readonly unknown[]): string {
  const [first, ...rest] = values
  if (typeof first !== 'string' || rest.length === 0) return values.map(plain).join(' ')
  const text = first.replace(/%([sdifoOc%])/g, (specifier, letter: string) => {
    const convert = SPECIFIERS[letter]
    if (!convert) return '%'
    return rest.length > 0 ? convert(rest.shift()) : specifier
  })
  return [text, ...rest.map(plain)].join(' ')
}

/** What `console.table` shows, in columns of text. It is undefined for a value that has no rows. */
export function tableOf(data: unknown, chosen: unknown): string | undefined {
  const entries = isObject(data) ? Object.entries(data) : []
  if (entries.length === 0 || entries.length > MAX_ROWS) return undefined
  const rows = entries.map(([index, row]) => ({
    index,
    cells: new Map<string, unknown>(Object.entries(isObject(row) ? row : { Value: row })),
  }))
  const keys = Array.isArray(chosen) ? chosen.map(String) : [...new Set(rows.flatMap(({ cells }) => [...cells.keys()]))]
  const columns = [
    ['(index)', ...rows.map(({ index }) => index)],
    ...keys.map((key) => [
      key,
      ...rows.map(({ cells }) => (cells.has(key) ? inspect(cells.get(key)).replace(/\n */g, ' ') : '')),
    ]),
  ].map((texts) => texts.map((text) => text.padEnd(Math.max(...texts.map(({ length }) => length)))))
  const lineAt = (line: number): string => columns.map((texts) => texts[line]).join('  ')
  return Array.from({ length: rows.length + 1 }, (_, line) => lineAt(line).trimEnd()).join('\n')
}
