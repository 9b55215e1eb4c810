import { describe, expect, it } from 'vitest'
import { Model, t } from '../index'

class User extends Model({ name: t.string({ minLength: 1 }).after((name) => `${name}!`) }) {}
const emptied = (instance) => Object.assign(instance, { name: '' })

describe('an instance given to ~standard.validate', () => {
  it('comes back as it is, with no hook run', () => {
    const user = new User({ name: 'a' })
    expect(User['~standard'].validate(user).value).toBe(user)
    expect(user.name).toBe('a!')
  })

  it.each([
    ['at the top', User, (user) => user, ['name']],
    ['in an array', t.array(User), (user) => [user], [0, 'name']],
    ['in a field', Model({ user: User }), (user) => ({ user }), ['user', 'name']],
  ])('is refused %s once it has been edited wrongly', (_, type, place, path) => {
    const input = place(emptied(new User({ name: 'a' })))
    expect(type['~standard'].validate(input).issues).toMatchObject([{ code: 'string_too_short', path }])
    expect(type.safeParse(input).success).toBe(true)
  })

  it('is refused in a union too', () => {
    const { validate } = t.union([t.int(), User])['~standard']
    expect(validate(new User({ name: 'a' })).value).toBeInstanceOf(User)
    expect(validate(emptied(new User({ name: 'a' }))).issues).toBeDefined()
  })

  it('meets its waiting checks once', async () => {
    const seen = []
    const Named = Model({ name: t.string().checkAsync(async (name) => seen.push(name) && 'Taken') })
    const { issues } = await Named['~standard'].validate(new Named({ name: 'a' }))
    expect([issues.map(({ message }) => message), seen]).toEqual([['Taken'], ['a']])
  })

  it('follows the instances setting of its model, or of the one around it', () => {
    class Kept extends Model({ name: t.string({ minLength: 1 }) }, { instances: 'keep' }) {}
    const Holder = Model({ user: User }, { instances: 'keep' })
    const kept = emptied(new Kept({ name: 'a' }))
    expect(Kept['~standard'].validate(kept).value).toBe(kept)
    expect(Holder['~standard'].validate({ user: emptied(new User({ name: 'a' })) }).issues).toBeUndefined()
  })
})
