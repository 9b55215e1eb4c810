import type { Dialect } from '../dialects/dialect'
import { type Group, groupBy } from './merge'

const SUFFIXES = { input: '-Input', output: '-Output' }

const modesOf = (groups: readonly Group[]): Set<string> => new Set(groups.flat().map(({ site }) => site.asked))
const isWhole = (group: Group): number => Number(group.some(({ site }) => !site.filter && site.here.tag === undefined))

/** What follows a subject's name in each of its variants: the mode where the modes differ, then a number. */
function suffixed(variants: readonly Group[]): [Group, string][] {
  const hasBothModes = modesOf(variants).size > 1
  const modeOf = (group: Group): string =>
    hasBothModes && modesOf([group]).size === 1 ? SUFFIXES[group[0].site.asked] : ''
  const wholeFirst = [...variants].sort((a, b) => isWhole(b) - isWhole(a))
  return groupBy(wholeFirst, modeOf).flatMap((alike) =>
    alike.map((group, index): [Group, string] => [group, modeOf(group) + (index > 0 ? `-${index + 1}` : '')]),
  )
}

/** Names each group. An `id` has the first claim to its name, and a later class of one name is numbered. */
export function nameGroups(groups: Iterable<Group>, dialect: Dialect): ReadonlyMap<Group, string> {
  const names = new Map<Group, string>()
  const taken = new Set<string>()
  const nextNumber = new Map<string, number>()
  const subjects = groupBy(groups, ([{ subject }]) => subject.identity)
  subjects.sort(([a], [b]) => Number(b[0].subject.isId) - Number(a[0].subject.isId))

  for (const variants of subjects) {
    const wanted = variants[0][0].subject.name.replace(dialect.unfitInNames, '_') || '_'
    const suffixes = suffixed(variants)
    let number = nextNumber.get(wanted) ?? 1
    const stem = (): string => (number === 1 ? wanted : wanted + number)
    while (suffixes.some(([, suffix]) => taken.has(stem() + suffix))) number++
    for (const [group, suffix] of suffixes) {
      names.set(group, stem() + suffix)
      taken.add(stem() + suffix)
    }
    nextNumber.set(wanted, number + 1)
  }
  return names
}
