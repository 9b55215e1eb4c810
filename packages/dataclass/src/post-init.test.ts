import { copy, dump, Model, signature, t, validate } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { adapt, asTuple, Dataclass } from './index'

function declareAccount(calls, config) {
  return class Account extends Dataclass(
    { name: t.string(), pin: t.int(), salt: t.int().default(7), digest: t.int().default(0) },
    {
      positional: ['name', 'pin'],
      initOnly: ['pin', 'salt'],
      prepare(input) {
        calls.push(['prepare', input.pin])
        return input
      },
      postInit(self, initOnly) {
        calls.push(['postInit', initOnly])
        self.digest = initOnly.pin * initOnly.salt
      },
      ...config,
    },
  ) {}
}

describe.each([{}, { frozen: true }, { validateAssignment: true }])('with %j', (config) => {
  it.each([
    ['new', (Account) => new Account('ann', '2')],
    ['parse', (Account) => Account.parse({ name: 'ann', pin: '2' })],
    ['parse of an array', (Account) => Account.parse(['ann', '2'])],
  ])('%s runs prepare, validation and postInit once each, and keeps no initOnly field', (_, build) => {
    const calls = []
    const Account = declareAccount(calls, config)
    for (let use = 0; use < 3; use++) {
      const account = build(Account)
      expect({ ...account }).toEqual({ name: 'ann', digest: 14 })
      expect(Object.isFrozen(account)).toBe(Boolean(config.frozen))
      expect(calls.splice(0)).toEqual([
        ['prepare', '2'],
        ['postInit', { pin: 2, salt: 7 }],
      ])
    }
  })
})

describe('initOnly fields', () => {
  it('are dropped without a postInit too', () => {
    class Signup extends Dataclass({ password: t.string(), again: t.string() }, { initOnly: ['again'] }).rule(
      ['password', 'again'],
      ({ password, again }) => password === again,
    ) {}
    for (let use = 0; use < 3; use++) {
      expect(Object.keys(validate(Signup.parse({ password: 'a', again: 'a' })))).toEqual(['password'])
    }
    expect(Signup.safeParse({ password: 'a', again: 'b' }).success).toBe(false)
  })

  it('are in the signature, but in no dump or tuple', () => {
    const Account = declareAccount([])
    expect(signature(Account).parameters.map(({ name }) => name)).toEqual(['name', 'pin', 'salt', 'digest'])
    expect(dump(new Account('ann', 2))).toEqual({ name: 'ann', digest: 14 })
    expect(asTuple(new Account('ann', 2))).toEqual(['ann', 14])
  })

  it("add to a parent's", () => {
    class Child extends declareAccount([]).extend({ pepper: t.int() }, { initOnly: ['pepper'] }) {}
    expect({ ...new Child('ann', 2, { pepper: 1 }) }).toEqual({ name: 'ann', digest: 14 })
  })
})

describe('postInit', () => {
  it('does not run for a failed parse, a plain copy or validate', () => {
    const calls = []
    const Account = declareAccount(calls, { prepare: undefined })
    const account = new Account('ann', 2)
    calls.length = 0
    Account.safeParse({ name: 'ann' })
    expect(validate(copy(account, { deep: true })).digest).toBe(14)
    expect(calls).toEqual([])
  })

  it('runs for a copy with an update, which must give the required initOnly fields again', () => {
    const account = new (declareAccount([]))('ann', 2)
    expect(copy(account, { update: { pin: 3 } }).digest).toBe(21)
    expect(() => copy(account, { update: { name: 'bo' } })).toThrow(/pin: This field is required/)
  })

  it('cannot make a frozen instance share an array', () => {
    const shared = [1]
    class Listed extends Dataclass(
      { items: t.array(t.int()).default([]) },
      { frozen: true, postInit: (self) => Object.assign(self, { items: shared }) },
    ) {}
    const listed = new Listed()
    shared.push(2)
    expect(listed.items).toEqual([1])
  })

  it('must be synchronous', () => {
    class Late extends Dataclass({}, { postInit: async () => {} }) {}
    expect(() => new Late()).toThrow('returned a Promise')
  })
})

describe.each([
  ['a dataclass', Dataclass],
  ['an adapter', (fields, config) => adapt(class {}, fields, config)],
])('a model that is made from %s', (_, declare) => {
  const Login = declare({ name: t.string(), password: t.string(), age: t.int() }, { initOnly: ['password'] })

  it.each([
    ['partial', () => Login.partial(), { name: 'a', age: 1 }],
    ['pick', () => Login.pick('name', 'password'), { name: 'a' }],
    ['omit', () => Login.omit('name').partial(), { age: 1 }],
    ['extend', () => Model({}).extend(Login), { name: 'a', age: 1 }],
    ["a dataclass's extend", () => Dataclass({}).extend(Login), { name: 'a', age: 1 }],
  ])('by %s reads its initOnly fields, and never writes them', (_, derive, written) => {
    const login = derive().parse({ name: 'a', password: 'hunter2', age: 1 })
    expect([login.password, dump(login), login.toJSON()]).toEqual(['hunter2', written, written])
  })
})

it('keeps what it sets out of the extras', () => {
  const postInit = (self, { pin }) => void Object.assign(self, { digest: `h:${pin}` })
  const Card = Dataclass({ pin: t.string() }, { extra: 'allow', initOnly: ['pin'], postInit })
  for (let round = 0; round < 2; round++) expect(JSON.stringify(Card.parse({ pin: '1', note: 1 }))).toBe('{"note":1}')
})
