import { describe, expect, it } from 'vitest'
import { resultOf, scoreOf } from './results'

const race = { name: 'order', contestants: {} }
const ranked = (comparisons) => comparisons.map(({ name, ratio }) => [name, ratio])

describe('the result of a race', () => {
  it('is not moved by a slow spell, or by one disturbed batch', () => {
    const result = resultOf(race, [{ ours: [10, 30, 30, 90, 10], theirs: [20, 60, 60, 20, 20] }])
    expect(scoreOf(result)).toBe(0.5)
    expect(result.figures).toEqual({ ours: 30, theirs: 60 })
  })

  it('is the median of the rounds, against the best rival that ran in all of them', () => {
    const rounds = [
      { ours: [8], close: [4], dropped: [5] },
      { close: [8], ours: [8] },
      { ours: [8], close: [16] },
    ]
    expect(resultOf(race, rounds).rivals).toEqual([
      { name: 'close', ratio: 1, byRound: [2, 1, 0.5] },
      { name: 'dropped', ratio: 1.6, byRound: [1.6] },
    ])
  })

  it('counts a rival that checks in place, but not one that is only shown', () => {
    const round = { ours: [8], builder: [16], checker: [4], shown: [1] }
    const { rivals, builders } = resultOf({ ...race, inPlace: ['checker'], shownOnly: ['shown'] }, [round])
    expect(ranked(rivals)).toEqual([
      ['checker', 2],
      ['builder', 0.5],
    ])
    expect(ranked(builders)).toEqual([['builder', 0.5]])
  })
})
