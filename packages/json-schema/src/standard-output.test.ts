import { Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { jsonSchema, withJsonSchema } from './index'

class User extends Model({
  userName: t.string({ minLength: 1 }).alias('user_name').default('nobody'),
  joined: t.datetime(),
}) {}
class Account extends User.extend({ passwordHash: t.string() }) {}
class Client extends Model({ key: t.secret(), note: t.string().exclude() }) {}

const joined = new Date('2030-01-02T03:04:05Z')
const json = JSON.parse(JSON.stringify(new User({ userName: 'ada', joined })))
const validatorOf = (type) => withJsonSchema(type, { mode: 'output' })['~standard'].validate

describe('a schema for output', () => {
  class Row {
    joined = joined
    passwordHash = 'hash'
    get userName() {
      return 'ada'
    }
  }

  it.each([
    ['an instance', new User({ userName: 'ada', joined })],
    ["a subclass's instance", new Account({ userName: 'ada', joined, passwordHash: 'hash' })],
    ['values by field name', { userName: 'ada', joined, passwordHash: 'hash' }],
    ["an ORM's row", new Row()],
    ['the JSON form', json],
  ])('gives the declared fields of %s', (_, reply) => {
    expect(validatorOf(User)(reply)).toStrictEqual({ value: json })
    expect(validatorOf(t.array(User))([reply])).toStrictEqual({ value: [json] })
  })

  it('refuses an instance that has gone wrong, at any depth, and shows no input', () => {
    const user = Object.assign(new User({ joined }), { userName: '' })
    const { issues } = validatorOf(t.object({ users: t.array(User) }))({ users: [user] })
    expect(issues).toMatchObject([{ code: 'string_too_short', path: ['users', 0, 'userName'] }])
    expect(issues[0]).not.toHaveProperty('input')
  })

  it('runs no hook on an instance, whatever its model says of instances', () => {
    class Price extends Model({ cents: t.int().after((n) => n * 100) }, { instances: 'revalidate' }) {}
    const validate = validatorOf(Price)
    const { value } = validate(new Price({ cents: 1 }))
    expect([value, validate(value).value]).toEqual([{ cents: 100 }, { cents: 100 }])
  })

  it('takes what it gave, though that masks a secret and lacks an excluded field', () => {
    const validate = validatorOf(Client)
    const { value } = validate({ key: 'hunter2', note: 'private' })
    expect(JSON.stringify(value)).not.toMatch(/hunter2|private/)
    expect(validate(value)).toEqual({ value })
  })

  it('looks again at what it gave, once that has changed', () => {
    const validate = validatorOf(User)
    const { value } = validate({ userName: 'ada', joined })
    expect(validate(Object.assign(value, { joined: 'never' })).issues).toMatchObject([{ path: ['joined'] }])
  })

  it("is on a codec's value side, and converts once however often it is asked", () => {
    const cents = t.codec(t.number(), t.int(), { decode: (euros) => euros * 100, encode: (value) => value / 100 })
    const validate = validatorOf(t.object({ price: cents }))
    const { value } = validate({ price: 300 })
    expect([value, validate(value).value]).toEqual([{ price: 3 }, { price: 3 }])
  })

  it('skips the checks that wait', () => {
    const Named = Model({ name: t.string().checkAsync(async () => 'Taken') })
    const validate = validatorOf(Named)
    expect([validate({ name: 'a' }), validate(new Named({ name: 'a' }))]).toEqual(
      Array(2).fill({ value: { name: 'a' } }),
    )
  })

  it('describes the JSON form on both sides', () => {
    const { input, output } = withJsonSchema(Client, { mode: 'output' })['~standard'].jsonSchema
    const expected = jsonSchema(Client, { mode: 'output', target: 'draft-07' })
    expect([input({ target: 'draft-07' }), output({ target: 'draft-07' })]).toEqual([expected, expected])
  })

  it('refuses a parse option that it would ignore', () => {
    expect(() => withJsonSchema(User, { mode: 'output', parseOptions: { strict: true } })).toThrow('strict')
  })
})
