import { toJson } from '@modelcast/json'
import { immerable, produce } from 'immer'
import { autorun, isObservableProp, makeObservable, observable, runInAction } from 'mobx'
import { describe, expect, it } from 'vitest'
import { reactive } from 'vue'
import { copy, equals, fieldsSet, Model, t } from '../index'

const fields = { n: t.int(), role: t.string().default('user'), tags: t.array(t.string()).default([]) }
const patchOf = (value, type) => toJson(value, { excludeUnset: true, type })

describe('MobX', () => {
  class Counter extends Model(fields) {
    constructor(init) {
      super(init)
      makeObservable(this, { n: observable, tags: observable })
    }
  }

  it.each([
    ['parse', () => Counter.parse({ n: 1 })],
    ['new', () => new Counter({ n: 1 })],
    ['copy', () => copy(Counter.parse({ n: 1 }))],
  ])('observes the fields of every instance from %s', (_, make) => {
    for (const counter of [make(), make()]) {
      const seen = []
      const stop = autorun(() => seen.push(counter.n))
      runInAction(() => counter.n++)
      stop()
      expect([seen, isObservableProp(counter, 'tags'), patchOf(counter)]).toEqual([[1, 2], true, '{"n":2}'])
    }
  })
})

describe("Vue's reactive", () => {
  class Account extends Model({ ...fields, key: t.secret().optional(), inner: t.object(fields).optional() }) {}

  it('knows which fields are set, at every depth', () => {
    const account = reactive(Account.parse({ n: 1, role: 'user', inner: { n: 2 } }))
    expect(patchOf(account)).toBe('{"n":1,"role":"user","inner":{"n":2}}')
    account.tags.push('a')
    expect([...fieldsSet(account)]).toEqual(['n', 'role', 'tags', 'inner'])
  })

  it('reveals a secret', () => {
    expect(reactive(Account.parse({ n: 1, key: 'hunter2' })).key.reveal()).toBe('hunter2')
  })
})

describe.each([
  [
    'a class field',
    class extends Model(fields) {
      [immerable] = true
    },
  ],
  [
    'a static',
    class extends Model(fields) {
      static [immerable] = true
    },
  ],
])("Immer's copy of a model that is marked by %s", (_, Draftable) => {
  it('knows which fields are set', () => {
    for (const original of [Draftable.parse({ n: 1, role: 'user' }), new Draftable({ n: 1, role: 'user' })]) {
      const next = produce(original, (draft) => void draft.n++)
      expect([patchOf(next), patchOf(copy(next))]).toEqual(['{"n":2,"role":"user"}', '{"n":2,"role":"user"}'])
      expect(patchOf(produce(next, (draft) => void draft.tags.push('a')))).toBe('{"n":2,"role":"user","tags":["a"]}')
    }
  })

  it('is still compared by its fields alone', () => {
    const [unset, set] = [Draftable.parse({ n: 1 }), Draftable.parse({ n: 1, role: 'user' })]
    expect(unset).toStrictEqual(set)
    expect(equals(unset, set)).toBe(true)
  })
})

it("Immer's copy knows of a validated assignment", () => {
  class Guarded extends Model(fields, { validateAssignment: true }) {
    static [immerable] = true
  }
  const original = Object.assign(Guarded.parse({ n: 1 }), { role: 'user' })
  expect(patchOf(produce(original, (draft) => void draft.n++))).toBe('{"n":2,"role":"user"}')
})

it('a class that Immer cannot copy carries no symbol', () => {
  class Marking extends Model(fields) {
    #marks = 0
    mark(key) {
      this[key] = true
      return ++this.#marks
    }
  }
  expect(Object.getOwnPropertySymbols(Marking.parse({ n: 1 }))).toEqual([])
})
