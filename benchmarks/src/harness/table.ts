import type { Result } from './results'

const FIGURE = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

/** One race's figures, best first. */
export function figuresLine({ race, figures, unit }: Result): string {
  const ranked = Object.entries(figures).sort(([, a], [, b]) => a - b)
  return `${race} (${unit}): ${ranked.map(([name, figure]) => `${name} ${FIGURE.format(figure)}`).join(' · ')}`
}

function cellsOf({ race, figures, unit, subject, rival, ratio, target }: Result): string[] {
  const figureOf = (name: string): string => `${name} ${FIGURE.format(figures[name] as number)} ${unit}`
  const isMissed = target !== undefined && (ratio?.best ?? (figures[subject] as number)) > target
  return [
    race,
    ratio?.best.toFixed(2) ?? '',
    ratio ? `${ratio.least.toFixed(2)}–${ratio.most.toFixed(2)}` : '',
    target === undefined ? '' : `${target}${ratio ? '' : ` ${unit}`}${isMissed ? ' missed' : ''}`,
    figureOf(subject),
    rival ? figureOf(rival) : '',
  ]
}

/** The results as a Markdown table. */
export function table(results: readonly Result[]): string {
  const head = ['Race', 'Ratio', 'Spread', 'Target', 'Subject', 'Best of the others']
  const body = results.map(cellsOf)
  const widths = head.map((title, column) => Math.max(title.length, ...body.map((cells) => cells[column]?.length ?? 0)))
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] as number)).join(' | ')} |`)
    .join('\n')
}
