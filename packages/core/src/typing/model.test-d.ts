import { describe, expectTypeOf, it } from 'vitest'
import { Address, signedUp, User } from '../../../../test/example-models'
import { dump, type Infer, type Init, Model, type Secret, t, toSnake, type Wire, type WireInput } from '../index'

describe('a model', () => {
  it('has its fields', () => {
    const user = User.parse({})
    expectTypeOf(user.name).toEqualTypeOf<string>()
    expectTypeOf(user.friends).toEqualTypeOf<number[]>()
    expectTypeOf(user.home).toEqualTypeOf<Address | undefined>()
  })

  it("gives the subclass's type from parse", () => {
    expectTypeOf(User.parse({})).toEqualTypeOf<User>()
    const result = User.safeParse({})
    if (result.success) expectTypeOf(result.data).toEqualTypeOf<User>()
    else expectTypeOf(result.issues[0]?.message).toEqualTypeOf<string | undefined>()
    expectTypeOf([{}].map(User.parse)[0]?.id).toEqualTypeOf<number | undefined>()
    expectTypeOf(t.array(User).parse([])).toEqualTypeOf<User[]>()
  })

  it('has an exactly typed constructor', () => {
    new User({ id: 1, signedUp, home: { city: 'Oslo' } })
    new User({ id: 1, signedUp, home: new Address({ city: 'Oslo' }) })
    // @ts-expect-error a field is missing
    new User({ id: 1 })
    // @ts-expect-error an unknown key
    new User({ id: 1, signedUp, age: 3 })
    // @ts-expect-error an alias
    new User({ id: 1, signed_up: signedUp })
    // @ts-expect-error the wrong type
    new User({ id: '1', signedUp })
    // @ts-expect-error the wrong type, nested
    new User({ id: 1, signedUp, home: { city: 1 } })
    // @ts-expect-error no argument
    new User()
    ;new (Model({ a: t.int().default(1) }))()
  })

  it('is not met by a plain object', () => {
    // @ts-expect-error it has no class
    const address: Address = { city: 'Oslo' }
    // @ts-expect-error nor has a spread
    const spread: Address = { ...address }
    expectTypeOf(spread).toEqualTypeOf<Address>()
  })

  it('has three forms', () => {
    expectTypeOf<Infer<typeof User>>().toEqualTypeOf<User>()
    expectTypeOf<Init<typeof Address>>().toEqualTypeOf<{ city: string }>()
    expectTypeOf<Wire<typeof User>>().toEqualTypeOf<{
      id: number
      name: string
      signed_up: string
      friends: number[]
      home?: { city: string }
    }>()
    expectTypeOf<Wire<User>>().toEqualTypeOf<Wire<typeof User>>()
    expectTypeOf({ id: 1, signed_up: 0 }).toExtend<WireInput<User>>()
  })

  it('has wire keys from its alias generator, with computed and without excluded fields', () => {
    class Box extends Model(
      { sideLength: t.int(), pin: t.string().exclude() },
      { aliasGenerator: toSnake, computed: { topArea: t.number() } },
    ) {
      get topArea(): number {
        return this.sideLength ** 2
      }
    }
    expectTypeOf<Wire<Box>>().toEqualTypeOf<{ side_length: number; top_area: number }>()
    expectTypeOf(dump(Box.parse({}))).toEqualTypeOf<{ sideLength: number; topArea: number }>()
  })

  it('has wire keys from a generator for one way', () => {
    const Out = Model(
      { userId: t.int(), own: t.int().alias({ input: ['a', 'b'] }) },
      { aliasGenerator: { output: toSnake } },
    )
    expectTypeOf<Wire<typeof Out>>().toEqualTypeOf<{ user_id: number; own: number }>()
    expectTypeOf<WireInput<typeof Out>>().toEqualTypeOf<{ userId: number; a: number }>()
  })

  it('has the JSON form of each kind on the wire, and the native one in its constructor', () => {
    const All = Model({
      big: t.bigint(),
      data: t.bytes(),
      seen: t.set(t.datetime()),
      counts: t.map(t.int(), t.int()),
      key: t.secret(),
      text: t.json(Address),
      stamp: t.datetime().encode((date) => date.getTime(), t.int()),
      blank: t.int().nullable(),
    })
    expectTypeOf<Wire<typeof All>>().toEqualTypeOf<{
      big: string
      data: string
      seen: string[]
      counts: Record<string, number>
      key: string
      text: string
      stamp: number
      blank: number | null
    }>()
    expectTypeOf<Init<typeof All>['big']>().toEqualTypeOf<bigint>()
    expectTypeOf<Init<typeof All>['key']>().toEqualTypeOf<string | Secret<string>>()
    expectTypeOf<Init<typeof All>['counts']>().toEqualTypeOf<ReadonlyMap<number, number>>()
  })

  it('refuses misspelt config', () => {
    // @ts-expect-error no such key
    Model({}, { frozn: true })
    // @ts-expect-error no such key beside a good one
    Model({}, { frozen: true, extras: 'forbid' })
    // @ts-expect-error no such value
    Model({}, { extra: 'deny' })
    Model({}, { prepare: (input, ctx) => input ?? ctx.fail('Nothing') })
  })

  it('is read-only when frozen', () => {
    class Point extends Model(
      { x: t.int(), tags: t.array(t.string()), at: t.datetime(), seen: t.set(t.int()) },
      { frozen: true },
    ) {}
    const point = Point.parse({})
    // @ts-expect-error frozen
    point.x = 1
    // @ts-expect-error frozen
    point.tags.push('a')
    // @ts-expect-error frozen
    point.at.setTime(0)
    // @ts-expect-error frozen
    point.seen.add(1)
    new Point({ ...point })
    class Row extends Model({ id: t.int().readonly(), name: t.string() }) {}
    Row.parse({}).name = 'a'
    // @ts-expect-error read-only
    Row.parse({}).id = 1
  })

  it('has unknown extras when they are allowed', () => {
    const Open = Model({ a: t.int() }, { extra: 'allow' })
    expectTypeOf(new Open({ a: 1, b: 2 }).b).toBeUnknown()
    expectTypeOf(new Open({ a: 1 }).a).toBeNumber()
  })
})
