import { compilePattern, memoize } from '@modelcast/core/kit'
import type { Judge } from './judge'
import type { Evaluated } from './keywords'

const keyTest = /* @__PURE__ */ memoize(({ keys, patterns = [] }: Evaluated) => {
  const known = new Set(keys)
  const compiled = patterns.map(compilePattern)
  return (key: string) => known.has(key) || compiled.some((pattern) => pattern.test(key))
})

/** The branches that count for a value. */
function branchesFor(start: Evaluated, value: object, judge: Judge): Evaluated[] {
  const found = [start]
  for (const { branches = [] } of found) {
    for (const branch of branches) {
      const counts =
        (!branch.if || judge.fits(branch.if, value)) &&
        (!branch.unless || !judge.fits(branch.unless, value)) &&
        (branch.ifKey === undefined || Object.hasOwn(value, branch.ifKey))
      if (counts) found.push(branch)
    }
  }
  return found
}

/** The keys of an object that no keyword has seen to. */
export function unevaluatedKeys(object: object, evaluated: Evaluated, judge: Judge): string[] {
  const branches = branchesFor(evaluated, object, judge)
  return Object.keys(object).filter((key) => !branches.some((branch) => branch.all || keyTest(branch)(key)))
}

/** The indexes of an array that no keyword has seen to. */
export function unevaluatedIndexes(array: readonly unknown[], evaluated: Evaluated, judge: Judge): number[] {
  const branches = branchesFor(evaluated, array, judge)
  const isSeen = ({ all, items = 0, contains = [] }: Evaluated, index: number): boolean =>
    all || index < items || contains.some((type) => judge.fits(type, array[index]))
  return [...array.keys()].filter((index) => !branches.some((branch) => isSeen(branch, index)))
}
