import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, thrownIssues } from '../../../../test/outcomes'
import { Model, t } from '../index'

// The first instance must be built as later ones are.
const thrice = (make) => [make(), make(), make()]
const n = t.int({ max: 9 })

describe("parse and the subclass's own code", () => {
  it('runs field initialisers and private state for each instance', () => {
    let serial = 0
    class Open extends Model({ n }) {
      doubled = this.n * 2
    }
    class Hidden extends Model({ n }) {
      #serial = ++serial
      get serial() {
        return this.#serial
      }
    }
    expect(thrice(() => Open.parse({ n: 2 }).doubled)).toEqual([4, 4, 4])
    expect(thrice(() => Hidden.parse({ n: 2 }).serial)).toEqual([1, 2, 3])
  })

  it('gives the constructor the validated values, and does not validate them twice', () => {
    const seen = []
    class Counter extends Model({ n: n.after((value) => value + 1) }) {
      constructor(init) {
        super(init)
        seen.push(init.n)
      }
    }
    expect([thrice(() => Counter.parse({ n: '1' }).n), seen]).toEqual([
      [2, 2, 2],
      [2, 2, 2],
    ])
  })

  it('validates any other object that is handed to super', () => {
    class Scaled extends Model({ n }) {
      constructor(init) {
        super({ n: init.n * 2 })
      }
    }
    expect(issuesOf(t.array(Scaled), [{ n: 4 }, { n: 5 }])).toEqual(['less_than_equal at 1.n'])
  })

  it('trusts nothing after a constructor has thrown', () => {
    let kept = null
    class Flaky extends Model({ n }) {
      constructor(init) {
        if (!kept) {
          kept = init
          throw new RangeError('Not now')
        }
        super(init)
      }
    }
    expect(() => Flaky.parse({ n: 1 })).toThrow(RangeError)
    expect(thrownIssues(() => new Flaky(Object.assign(kept, { n: 10 })))).toEqual(['less_than_equal at n'])
  })

  it.each([
    [{}, '2'],
    [{ validateAssignment: true }, 2],
    [{ frozen: true }, 'TypeError'],
  ])('treats an assignment in the constructor alike each time, under %o', (config, expected) => {
    class Assigning extends Model({ n }, config) {
      constructor(init) {
        super(init)
        this.n = '2'
      }
    }
    const attempt = () => {
      try {
        return Assigning.parse({ n: 1 }).n
      } catch (error) {
        return error.name
      }
    }
    expect(thrice(attempt)).toEqual([expected, expected, expected])
  })

  it('validates each assignment in the constructor as it is made', () => {
    class Doubling extends Model({ n: t.int() }, { validateAssignment: true }) {
      constructor(init) {
        super(init)
        this.n = '7'
        this.n += this.n
      }
    }
    expect(thrice(() => Doubling.parse({ n: 1 }).n)).toEqual([14, 14, 14])
  })

  it('lets a constructor freeze its instance', () => {
    class Fixed extends Model({ n }) {
      constructor(init) {
        super(init)
        Object.freeze(this)
      }
    }
    for (const fixed of thrice(() => Fixed.parse({ n: 1 }))) {
      expect(() => Object.assign(fixed, { n: 2 })).toThrow(TypeError)
      expect({ ...fixed }).toEqual({ n: 1 })
    }
  })

  it.each([{}, { frozen: true }, { validateAssignment: true }])(
    'refuses a class field that overwrites a field, under %o',
    (config) => {
      class Shadowed extends Model({ n: n.optional() }, config) {
        n
      }
      for (const input of [{ n: 1 }, {}]) {
        expect(definitionProblem(() => Shadowed.parse(input))).toMatch(/^Shadowed.n: a class field overwrites/)
      }
    },
  )

  it('refuses a public class field on a frozen model', () => {
    class Cached extends Model({ n }, { frozen: true }) {
      cache = 0
    }
    expect(definitionProblem(() => Cached.parse({ n: 1 }))).toMatch(/^Cached.cache: a frozen model cannot have/)
  })
})
