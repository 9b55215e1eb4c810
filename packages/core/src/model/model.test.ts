import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { issuesOf, summarise, thrownIssues } from '../../../../test/outcomes'
import { copy, Model, RootModel, t, typeOf } from '../index'

class Address extends Model({ city: t.string({ minLength: 1 }) }) {}
class User extends Model({
  id: t.int({ gt: 0 }),
  name: t.string().default('Jane Doe'),
  signedUp: t.datetime().alias('signed_up'),
  home: Address.optional(),
}) {
  greet() {
    return `Hi ${this.name}`
  }
}
const input = { home: { city: 'Oslo' }, signed_up: 0, id: '7' }

describe('a model', () => {
  it('parses to its own class, with own fields in declared order', () => {
    const user = User.parse(input)
    expect(user.greet()).toBe('Hi Jane Doe')
    expect(Object.entries(user)).toStrictEqual([
      ['id', 7],
      ['name', 'Jane Doe'],
      ['signedUp', new Date(0)],
      ['home', new Address({ city: 'Oslo' })],
    ])
  })

  it('has a safeParse that does not throw, and both work as callbacks', () => {
    const [first, second] = [input, input].map(User.parse)
    expect([input, null].map(User.safeParse)).toMatchObject([{ success: true, data: first }, { success: false }])
    expect(second).toBeInstanceOf(User)
  })

  it.each([[[]], [null], [undefined], ['{}'], [new Map()], [() => {}]])('is not met by %o', (given) => {
    expect(issuesOf(Model({ a: t.int().optional() }), given)).toEqual(['model_type'])
  })

  it('keeps one parse of its own, even when frozen', () => {
    class Parent extends Model({ id: t.int() }) {}
    class Child extends Parent {}
    Parent.parse({ id: 1 })
    expect(Child.def.name).toBe('Child')
    Object.freeze(Child)
    expect(Child.parse).toBe(Child.parse)
    expect(Child.parse({ id: 1 })).toBeInstanceOf(Child)
  })

  it('reads an object without a prototype, or from another realm', () => {
    for (const empty of [Object.create(null), runInNewContext('({})')]) {
      expect(User.parse(Object.assign(empty, input)).id).toBe(7)
    }
    expect(t.datetime().parse(runInNewContext('new Date(5)')).getTime()).toBe(5)
  })

  it('leaves common names free for fields', () => {
    const names = ['copy', 'json', 'schema', 'parse', 'def', 'fields', 'name', 'valueOf']
    const Loose = Model({}).extend(Object.fromEntries(names.map((name) => [name, t.int()])))
    const values = Object.fromEntries(names.map((name) => [name, 1]))
    expect({ ...Loose.parse(values) }).toEqual(values)
  })

  it('lends its fields to others', () => {
    expect(t.object({ at: User.fields.signedUp }).parse({ signed_up: 0 })).toEqual({ at: new Date(0) })
  })

  it('is named by its id, which a child does not inherit', () => {
    class a extends Model({ n: t.int() }, { id: 'Invoice' }).rule(() => true) {}
    class Plain extends a {}
    class Extended extends a.extend({}) {}
    expect([a, Plain, Extended].map((type) => type.safeParse({}).error.message.split('\n')[0])).toEqual([
      '1 issue in Invoice',
      '1 issue in Plain',
      '1 issue in Extended',
    ])
  })

  it('is a Standard Schema, as is every type', () => {
    expect(User['~standard']).toMatchObject({ version: 1, vendor: 'modelcast' })
    expect(typeOf(User)['~standard'].validate(input)).toStrictEqual({ value: User.parse(input) })
    expect(summarise(t.int()['~standard'].validate('1', { libraryOptions: { strict: true } }).issues)).toEqual([
      'int_type',
    ])
  })
})

describe('the constructor', () => {
  it('takes names, and a nested model as an instance or its init object', () => {
    const home = new Address({ city: 'Oslo' })
    expect(new User({ id: 7, signedUp: new Date(0), home }).home).toBe(home)
    expect(new User({ id: 7, signedUp: new Date(0), home: { city: 'Oslo' } })).toStrictEqual(User.parse(input))
  })

  it('validates, and never reads an alias', () => {
    expect(thrownIssues(() => new User({ id: 0, signed_up: 0, home: { city: '' } }))).toEqual([
      'greater_than at id',
      'missing at signedUp',
      'string_too_short at home.city',
    ])
  })
})

describe('a root model', () => {
  class Pets extends RootModel(t.array(t.string()).default([])).rule(({ root }) => root.length < 3) {}

  it('is its value on the wire', () => {
    expect(Pets.parse(['cat'])).toStrictEqual(new Pets(['cat']))
    expect([new Pets().root, JSON.stringify(new Pets(['cat']))]).toEqual([[], '["cat"]'])
  })

  it('adds no key to a path', () => {
    expect(issuesOf(t.array(Pets), [[1], ['a', 'b', 'c']])).toEqual(['string_type at 0.0', 'value_error at 1'])
  })

  it('takes its own instance, and an update', () => {
    const pets = new Pets(['cat'])
    expect(Pets.parse(pets)).toBe(pets)
    expect(copy(pets, { update: { root: ['dog'] } })).toStrictEqual(new Pets(['dog']))
  })
})
