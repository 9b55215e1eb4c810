import { copy, equals, Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { adapt } from './index'

class Note {
  edits = []
  read = () => this.text

  constructor(text, stars) {
    this.text = `${text}!`
    this.stars = stars
    this.doubled = stars * 2
  }
}
class Reminder extends Note {
  due = 1
}
const CheckedNote = adapt(Note, { text: t.string(), stars: t.int() })

class Price {
  #cents

  constructor(cents) {
    this.#cents = cents * 100
  }

  get cents() {
    return this.#cents
  }
}
const CheckedPrice = adapt(Price, { cents: t.int() })

const MARK = Symbol('mark')
const editedNote = () => Object.assign(CheckedNote.parse({ text: 'a', stars: 1 }), { edits: [1], tag: 'x', [MARK]: 2 })
const Holder = Model({ held: t.unknown() })

describe.each([
  ['shallow', copy, false],
  ['deep', (note) => copy(note, { deep: true }), true],
  ['inside a model', (held) => copy(new Holder({ held }), { deep: true }).held, true],
])('a copy of an adapted instance (%s)', (_, copyOf, isDeep) => {
  it('keeps its other properties, and has functions of its own', () => {
    const note = editedNote()
    const again = copyOf(note)
    expect(again).toMatchObject({ text: 'a!', edits: [1], tag: 'x' })
    expect([again[MARK], again.edits !== note.edits, equals(again, note)]).toEqual([2, isDeep, true])
    expect(Object.assign(again, { text: 'b' }).read()).toBe('b')
  })

  it('is refused where the constructor would change a private value twice', () => {
    expect(() => copyOf(CheckedPrice.parse({ cents: 1 }))).toThrow(
      'Cannot copy Price.cents: the class changes the value',
    )
  })

  it('is refused for a subclass that is not adapted', () => {
    expect(() => copyOf(new Reminder('a', 1))).toThrow('the adapter would build a Note. Adapt Reminder too.')
  })
})

it('an update leaves the other fields and properties as they are, and what follows from it is made anew', () => {
  const updated = copy(editedNote(), { update: { stars: 3 } })
  expect(updated).toMatchObject({ text: 'a!', stars: 3, doubled: 6, tag: 'x' })
  expect(copy(updated, { update: { text: 'b' } }).text).toBe('b!')
  expect(() => copy(new Reminder('a', 1), { update: { stars: 3 } })).toThrow('Adapt Reminder too.')
})

it('instances of a subclass that is not adapted are compared by its properties too', () => {
  const [first, second] = [new Reminder('a', 1), new Reminder('a', 1)]
  expect([equals(first, second), equals(first, Object.assign(second, { due: 2 }))]).toEqual([true, false])
})
