import { median } from 'simple-statistics'
import { type Race, select } from './race'

/** The figures of one round, by contestant. Those at the same index were taken one after the other. */
export type Round = Readonly<Record<string, number[]>>

/** The subject's figure divided by another contestant's. */
export interface Comparison {
  readonly name: string
  /** The median over the rounds. A round's own ratio is the median over its pairs of figures. */
  readonly ratio: number
  readonly byRound: readonly number[]
}

/** The outcome of one race. */
export interface Result {
  readonly race: string
  readonly unit: string
  readonly target: number | undefined
  readonly subject: string
  /** The subject's median, and for each other contestant what its ratio makes of that. */
  readonly figures: Readonly<Record<string, number>>
  /** The contestants that count, the best first. */
  readonly rivals: readonly Comparison[]
  /** Those of them that build a value, in a race where some do not. */
  readonly builders: readonly Comparison[]
}

/** Sums up a race's rounds. A rival that was dropped after the first ranks below those that went on. */
export function resultOf(race: Race, rounds: readonly Round[]): Result {
  const [subject, ...others] = Object.keys(rounds[0] ?? {}) as [string, ...string[]]
  const subjectIn = (round: Round): number[] => round[subject] as number[]

  function compare(name: string): Comparison {
    const byRound = rounds.flatMap((round) => {
      const ratios = round[name]?.map((figure, index) => (subjectIn(round)[index] as number) / figure)
      return ratios ? median(ratios) : []
    })
    return { name, ratio: median(byRound), byRound }
  }

  const all = others.map(compare).sort((a, b) => b.byRound.length - a.byRound.length || b.ratio - a.ratio)
  const rivals = all.filter(({ name }) => !race.shownOnly?.includes(name))
  const figure = median(rounds.flatMap(subjectIn))
  return {
    race: race.name,
    unit: race.unit ?? 'ns',
    target: race.target,
    subject,
    figures: Object.fromEntries([[subject, figure], ...all.map(({ name, ratio }) => [name, figure / ratio])]),
    rivals,
    builders: race.inPlace ? rivals.filter(({ name }) => !race.inPlace?.includes(name)) : [],
  }
}

/** What a target applies to: the ratio to the best rival, or without one the subject's own figure. */
export function scoreOf({ rivals, figures, subject }: Result): number {
  return rivals[0]?.ratio ?? (figures[subject] as number)
}

/** Finds the result of a race, or the worst of a group. It is undefined unless all of the group has run. */
export type Lookup = (name: string) => Result | undefined

/** Looks among some results, given the names of all races. */
export function lookup(results: readonly Result[], all: readonly string[]): Lookup {
  return (name) => {
    const races = select(name, all)
    const found = results.filter(({ race }) => races.includes(race))
    return found.length === races.length ? found.sort((a, b) => scoreOf(b) - scoreOf(a))[0] : undefined
  }
}
