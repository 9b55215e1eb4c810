import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { Model, RootModel, t, toSnake } from '../../index'

class Cat extends Model({ petType: t.literal('cat', 'kitten'), lives: t.int() }, { aliasGenerator: toSnake }) {}
class Dog extends Model({ petType: t.enum(['dog']), barks: t.boolean() }, { aliasGenerator: toSnake }) {}
const tagged = (...members) => t.union(members, { discriminator: 'petType' })
const Pet = tagged(Cat, Dog)

describe('a tagged union', () => {
  it.each([
    [{ pet_type: 'kitten', lives: '9' }, new Cat({ petType: 'kitten', lives: 9 })],
    [new URLSearchParams('pet_type=dog&barks=on'), new Dog({ petType: 'dog', barks: true })],
    [new Dog({ petType: 'dog', barks: true }), new Dog({ petType: 'dog', barks: true })],
    [{ pet_type: 'dog', lives: 9 }, refused('missing at barks')],
    [{ pet_type: 'fish' }, refused('union_tag_invalid')],
    [{ pet_type: '__proto__' }, refused('union_tag_invalid')],
    [{ pet_type: ['dog'] }, refused('union_tag_invalid')],
    [{ pet_type: null }, refused('union_tag_invalid')],
    [{ petType: 'dog' }, refused('union_tag_not_found')],
    [null, refused('model_attributes_type')],
    [[], refused('model_attributes_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(Pet, input)).toStrictEqual(expected)
  })

  it('lists the tags for one that no member has', () => {
    expect(Pet.safeParse({ pet_type: 'fish' }).issues[0].message).toBe(
      'Expected "pet_type" to be "cat", "kitten" or "dog"',
    )
  })

  it('reads the tag by name in a constructor', () => {
    expect(new (Model({ pet: Pet }))({ pet: { petType: 'dog', barks: true } }).pet).toBeInstanceOf(Dog)
  })

  it('can hold unions, root models and a nullable member', () => {
    class Boxed extends RootModel(Dog) {}
    const type = tagged(tagged(Cat), Boxed.nullable())
    expect(type.parse({ pet_type: 'cat', lives: 1 })).toBeInstanceOf(Cat)
    expect(type.parse(type.parse({ pet_type: 'dog', barks: 1 }))).toBeInstanceOf(Boxed)
    expect(type.parse(null)).toBeNull()
  })

  it('finds a numeric tag that came as text', () => {
    const type = tagged(t.object({ petType: t.enum([1]) }), t.object({ petType: t.enum([2]) }))
    expect(type.parse({ petType: '2' })).toEqual({ petType: 2 })
  })

  it("reads an instance's tag through its getter, which may throw", () => {
    class Row {
      barks = true
      get pet_type() {
        if (!this.barks) throw new Error('Not loaded')
        return 'dog'
      }
    }
    expect(Pet.parse(new Row(), { fromAttributes: true })).toBeInstanceOf(Dog)
    expect(issuesOf(Pet, Object.assign(new Row(), { barks: false }), { fromAttributes: true })).toEqual([
      'get_attribute_error at pet_type',
    ])
  })
})
