import { type Row, raceOf } from './page'

const ROW = 26
const LEFT = 130
const WIDTH = 420
// Bars stop here, so that one far loss does not flatten the rest. The label has the true figure.
const LONGEST = 2

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

/** A bar for each row of a table of ratios, as an SVG picture. */
export function chart(table: readonly Row[]): string {
  const rows = table.flatMap((row) => {
    const [ratio, rival] = [Number(row.Result?.replaceAll('*', '')), row.Against?.split(', ')[0]]
    return rival ? [{ race: raceOf(row), ratio, rival }] : []
  })
  const xOf = (ratio: number): number => Math.round(LEFT + (WIDTH * Math.min(ratio, LONGEST)) / LONGEST)
  const bottom = 40 + rows.length * ROW
  const bars = rows.map(({ race, ratio, rival }, index) => {
    const y = 40 + index * ROW
    return `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${escaped(race)}</text>
<rect x="${LEFT}" y="${y}" width="${xOf(ratio) - LEFT}" height="18" rx="2" fill="${ratio <= 1 ? '#2a7f62' : '#b9770e'}"/>
<text x="${Math.max(xOf(ratio), xOf(1)) + 8}" y="${y + 14}">${ratio.toFixed(2)} of ${escaped(rival)}</text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 ${bottom + 8}" font-family="sans-serif" font-size="13">
<title>modelcast's time divided by the fastest peer's</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="22">modelcast's time ÷ the fastest peer's. Left of the line, modelcast is faster.</text>
${bars.join('\n')}
<path d="M${xOf(1)} 34V${bottom}" stroke="#333" stroke-dasharray="3 3"/>
</svg>
`
}
