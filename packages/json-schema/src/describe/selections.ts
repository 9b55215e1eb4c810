import { type Filter, isKeyList, narrow } from '@modelcast/core/kit'

// An index that no selection names, from either end.
const UNNAMED = 2 ** 40

/** The keys that a filter names at its first level. */
function namedKeys(filter: Filter | undefined): string[] {
  const selections = filter ? [...filter.include.flat(), ...filter.exclude] : []
  return [...new Set(selections.flatMap((one) => (isKeyList(one) ? one.map(String) : Object.keys(one))))]
}

/** What a filter can do to the parts of a container. */
export interface Outcomes {
  /** The filters inside the parts that stay, each once. */
  readonly kept: readonly (Filter | undefined)[]
  readonly dropsSome: boolean
}

function outcomesOf(narrowed: readonly (Filter | undefined | false)[]): Outcomes {
  const kept = new Map(narrowed.flatMap((inner) => (inner === false ? [] : [[JSON.stringify(inner), inner] as const])))
  return { kept: [...kept.values()], dropsSome: narrowed.includes(false) }
}

/** The outcomes for the entries of a mapping. */
export function entryOutcomes(filter: Filter | undefined): Outcomes {
  return outcomesOf(['*', ...namedKeys(filter)].map((key) => narrow(filter, key)))
}

/** The outcomes for the items of a list of any length, where an item may be named from both ends at once. */
export function itemOutcomes(filter: Filter | undefined): Outcomes {
  const indexes = namedKeys(filter).map(Number)
  const fromStart = [UNNAMED, ...indexes.filter((index) => index >= 0)]
  const fromEnd = [-UNNAMED, ...indexes.filter((index) => index < 0)]
  return outcomesOf(fromStart.flatMap((index) => fromEnd.map((back) => narrow(filter, index, index - back))))
}
