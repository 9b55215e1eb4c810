import type { Race } from './race'

/** The outcome of one race. */
export interface Result {
  readonly race: string
  readonly unit: string
  /** Each contestant's best over the rounds. A slow spell of a shared machine can outlast a whole process. */
  readonly figures: Record<string, number>
  readonly subject: string
  /** The best of the others, if there are any. */
  readonly rival: string | undefined
  /** The subject's figure divided by the rival's: that of their best rounds, and the least and most of a single round. */
  readonly ratio: { readonly best: number; readonly least: number; readonly most: number } | undefined
  readonly target: number | undefined
}

/** Sums up the figures of each round, by contestant. */
export function resultOf(race: Race, rounds: readonly Record<string, number>[]): Result {
  const names = Object.keys(rounds[0] ?? {})
  const figures = Object.fromEntries(
    names.map((name) => [name, Math.min(...rounds.map((round) => round[name] as number))]),
  )
  const [subject, ...others] = names as [string, ...string[]]
  const [rival] = others
    .filter((name) => !race.shownOnly?.includes(name))
    .sort((a, b) => (figures[a] as number) - (figures[b] as number))
  const ratioIn = (round: Record<string, number>): number =>
    (round[subject] as number) / (round[rival as string] as number)
  const ratios = rounds.map(ratioIn)
  const ratio = rival ? { best: ratioIn(figures), least: Math.min(...ratios), most: Math.max(...ratios) } : undefined
  return { race: race.name, unit: race.unit ?? 'ns', figures, subject, rival, ratio, target: race.target }
}
