import type { StandardSchemaV1 } from '@standard-schema/spec'
import { describe, expectTypeOf, it } from 'vitest'
import {
  type AnyType,
  type Brand,
  construct,
  copy,
  dump,
  fieldsSet,
  type Infer,
  type Init,
  Model,
  RootModel,
  type Secret,
  t,
  toSnake,
  typeOf,
  validated,
  type Wire,
  type WireInput,
} from '../index'

class Address extends Model({ city: t.string() }) {}

class User extends Model({
  id: t.int(),
  name: t.string().default('Jane'),
  signedUp: t.datetime().alias('signed_up'),
  friends: t.array(t.int()).default([]),
  home: Address.optional(),
}) {
  static table = 'users'
  #greeted = 0
  greet(): string {
    return `Hi ${this.name} ${this.#greeted++}`
  }
}

const signedUp = new Date()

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

describe('recursion', () => {
  it('lets a model name itself', () => {
    class Node extends Model({
      name: t.string(),
      children: t.array(t.lazy<Node>(() => Node)).default([]),
      next: t
        .lazy<Node>(() => Node)
        .nullable()
        .default(null),
    }).rule(['name'], ({ name }): boolean => name !== '') {
      size(): number {
        return this.children.reduce((sum, child) => sum + child.size(), 1)
      }
    }
    const tree = new Node({ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] })
    expectTypeOf(tree.children).toEqualTypeOf<Node[]>()
    expectTypeOf<Wire<Node>['children'][number]['children'][number]['name']>().toBeString()
    // @ts-expect-error the wrong type, two levels down
    new Node({ name: 'a', children: [{ name: 'b', children: [{ name: 1 }] }] })
  })

  it('lets two models name each other', () => {
    class Author extends Model({ books: t.array(t.lazy<Book>(() => Book)) }) {}
    class Book extends Model({ title: t.string(), author: Author.optional() }) {}
    expectTypeOf(Author.parse({}).books[0]?.author).toEqualTypeOf<Author | undefined>()
    new Book({ title: 'a', author: { books: [{ title: 'b' }] } })
  })

  it('works through a tagged union', () => {
    class Leaf extends Model({ kind: t.literal('leaf') }) {}
    class Pair extends Model({
      kind: t.literal('pair'),
      parts: t.array(t.union([Leaf, t.lazy<Pair>(() => Pair)], { discriminator: 'kind' })),
    }) {}
    expectTypeOf(Pair.parse({}).parts).toEqualTypeOf<(Leaf | Pair)[]>()
  })
})

describe('deriving', () => {
  class Admin extends User.extend({ level: t.int(), home: Address }) {
    override greet(): string {
      return `${super.greet()}!`
    }
  }

  it('inherits fields, methods and statics', () => {
    const admin = Admin.parse({})
    expectTypeOf(admin).toExtend<User>()
    expectTypeOf(admin.level).toBeNumber()
    expectTypeOf(admin.home.city).toBeString()
    expectTypeOf(Admin.table).toBeString()
    expectTypeOf<Wire<Admin>['level']>().toBeNumber()
    expectTypeOf(admin.toJSON().level).toBeNumber()
    // @ts-expect-error home is now required
    new Admin({ id: 1, signedUp, level: 1 })
  })

  it('can change a field to another type, and keeps its alias', () => {
    class Legacy extends User.extend({ signedUp: t.int() }) {}
    expectTypeOf(Legacy.parse({}).signedUp).toBeNumber()
    expectTypeOf<Wire<Legacy>['signed_up']>().toBeNumber()
  })

  it('can freeze a child', () => {
    class Fixed extends Address.extend({}, { frozen: true }) {}
    // @ts-expect-error frozen
    Fixed.parse({}).city = 'a'
  })

  it("takes another model's fields", () => {
    class Located extends User.extend(Address) {}
    expectTypeOf(Located.parse({}).city).toBeString()
  })

  it('survives a chain of 20', () => {
    class M0 extends Model({ f0: t.int() }) {}
    class M1 extends M0.extend({ f1: t.int() }) {}
    class M2 extends M1.extend({ f2: t.int() }) {}
    class M3 extends M2.extend({ f3: t.int() }) {}
    class M4 extends M3.extend({ f4: t.int() }, { strict: true }) {}
    class M5 extends M4.extend({ f5: t.int(), f0: t.int({ min: 1 }) }) {}
    class M6 extends M5.extend({ f6: t.int() }) {}
    class M7 extends M6.extend({ f7: t.int() }) {}
    class M8 extends M7.extend({ f8: t.int() }, { strict: true }) {}
    class M9 extends M8.extend({ f9: t.int() }) {}
    class M10 extends M9.extend({ f10: t.int(), f0: t.int({ min: 1 }) }) {}
    class M11 extends M10.extend({ f11: t.int() }) {}
    class M12 extends M11.extend({ f12: t.int() }, { strict: true }) {}
    class M13 extends M12.extend({ f13: t.int() }) {}
    class M14 extends M13.extend({ f14: t.int() }) {}
    class M15 extends M14.extend({ f15: t.int(), f0: t.int({ min: 1 }) }) {}
    class M16 extends M15.extend({ f16: t.int() }, { strict: true }) {}
    class M17 extends M16.extend({ f17: t.int() }) {}
    class M18 extends M17.extend({ f18: t.int() }) {}
    class M19 extends M18.extend({ f19: t.int() }) {}
    class M20 extends M19.extend({ f20: t.int(), f0: t.int({ min: 1 }) }, { strict: true }) {}
    expectTypeOf(M20.parse({}).f0 + M20.parse({}).f20).toBeNumber()
    expectTypeOf(M20.parse({})).toExtend<M0>()
    expectTypeOf<Init<M20>['f13']>().toBeNumber()
  })

  it('picks, omits and makes partial', () => {
    expectTypeOf<Init<InstanceType<ReturnType<typeof Address.partial>>>>().toEqualTypeOf<{
      city?: string | undefined
    }>()
    const Named = User.pick('id', 'name')
    expectTypeOf<Wire<typeof Named>>().toEqualTypeOf<{ id: number; name: string }>()
    // @ts-expect-error it was omitted
    User.omit('id').parse({}).id
    // @ts-expect-error no such field
    User.pick('age')
    expectTypeOf(User.partial().parse({}).name).toEqualTypeOf<string | undefined>()
    copy(User.parse({}), { update: User.partial().parse({}) })
  })

  it('types the values of a rule, and keeps the class', () => {
    const Checked = User.rule(['id', 'name'], (values) => {
      expectTypeOf(values).toEqualTypeOf<{ id: number; name: string }>()
      return true
    })
    expectTypeOf(Checked.parse({})).toEqualTypeOf<User>()
    // @ts-expect-error no such field
    User.rule(['age'], () => true)
    // @ts-expect-error a rule is synchronous
    User.rule(async () => true)
  })

  it('can be generic', () => {
    const Page = <Item extends AnyType>(item: Item) => Model({ items: t.array(item) })
    class UserPage extends Page(User) {}
    expectTypeOf(UserPage.parse({}).items).toEqualTypeOf<User[]>()
    const Envelope = <Data extends AnyType>(data: Data) => Model({ data })
    class Reply extends Envelope(t.int().optional()) {}
    expectTypeOf(new Reply({}).data).toEqualTypeOf<number | undefined>()
  })
})

describe('types', () => {
  it('have exact values', () => {
    enum Level {
      Low,
      High,
    }
    expectTypeOf(t.enum(Level).parse(0)).toExtend<Level>()
    expectTypeOf(t.enum(['a', 'b']).parse(0)).toEqualTypeOf<'a' | 'b'>()
    expectTypeOf(t.tuple([t.int(), t.string()]).parse(0)).toEqualTypeOf<[number, string]>()
    expectTypeOf(t.tuple([t.int()], { rest: t.string() }).parse(0)).toEqualTypeOf<[number, ...string[]]>()
    expectTypeOf(t.record(t.int()).parse(0)).toEqualTypeOf<Record<string, number>>()
    expectTypeOf(t.record(t.int(), { key: t.enum(['a']) }).parse(0)).toEqualTypeOf<{ a?: number }>()
    expectTypeOf(t.map(t.int(), Address).parse(0)).toEqualTypeOf<Map<number, Address>>()
    expectTypeOf(t.union([t.int(), Address]).nullable().parse(0)).toEqualTypeOf<number | Address | null>()
    expectTypeOf(t.object({ a: t.int(), b: t.int().optional() }).parse(0)).toEqualTypeOf<{
      a: number
      b?: number | undefined
    }>()
    expectTypeOf(t.secret().parse(0)).toEqualTypeOf<Secret<string>>()
    expectTypeOf(t.json(Address).parse(0)).toEqualTypeOf<Address>()
    expectTypeOf(t.int().brand<'Id'>().parse(0)).toEqualTypeOf<number & Brand<'Id'>>()
    expectTypeOf(
      t
        .custom({
          from: t.string(),
          is: (value) => value instanceof URL,
          decode: (text) => new URL(text),
          encode: (url) => url.href,
        })
        .parse(0),
    ).toEqualTypeOf<URL>()
  })

  it('type their callbacks and defaults', () => {
    t.int()
      .nullable()
      .optional()
      .check((value) => expectTypeOf(value).toEqualTypeOf<number | null>())
    // @ts-expect-error the wrong type
    t.int().default('1')
    // @ts-expect-error after cannot change the type
    t.int().after(String)
    // @ts-expect-error no such option
    t.int({ minimum: 1 })
    // @ts-expect-error no such field
    Address.exclude(['town'])
    t.array(User).exclude({ '*': { home: { city: true } }, '-1': true })
  })

  it('are Standard Schemas', () => {
    expectTypeOf(User).toExtend<StandardSchemaV1>()
    expectTypeOf(t.int()).toExtend<StandardSchemaV1<number, number>>()
    const schema = typeOf(User)
    expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<User>()
    expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<User | WireInput<User>>()
  })
})

describe('functions', () => {
  it('type a root model', () => {
    class Pets extends RootModel(t.array(t.string())) {}
    expectTypeOf(new Pets(['cat']).root).toEqualTypeOf<string[]>()
    expectTypeOf<Wire<Pets>>().toEqualTypeOf<string[]>()
    // @ts-expect-error the wrong type
    new Pets([1])
  })

  it('type updates and names', () => {
    const user = User.parse({})
    expectTypeOf(copy(user, { update: { name: 'a' } })).toEqualTypeOf<User>()
    // @ts-expect-error no such field
    copy(user, { update: { nmae: 'a' } })
    expectTypeOf(fieldsSet(Address.parse({}))).toEqualTypeOf<Set<'city'>>()
    expectTypeOf(construct(User, { id: 1 })).toEqualTypeOf<User>()
    dump(user, { exclude: { home: ['city'], friends: { 0: true } } })
    // @ts-expect-error no such field
    dump(user, { exclude: ['nmae'] })
    // @ts-expect-error no such field, nested
    dump(user, { exclude: { home: { town: true } } })
    // @ts-expect-error no such field beside a good one
    dump(user, { exclude: { id: true, nmae: true } })
    // @ts-expect-error no such option
    dump(user, { byAlias: true, exclud: ['id'] })
    expectTypeOf(dump(user).home).toEqualTypeOf<{ city: string } | undefined>()
    expectTypeOf(dump(user, { excludeUnset: true }).id).toEqualTypeOf<number | undefined>()
  })

  it('type a validated function', () => {
    const move = validated([User, t.int().default(1)], (user, steps) => user.id + steps)
    expectTypeOf(move({ id: 1, signedUp })).toBeNumber()
    // @ts-expect-error the wrong type
    move({ id: 1, signedUp }, 'a')
    expectTypeOf(validated([], async () => ({ city: 'a' }), { returns: Address })()).toEqualTypeOf<Promise<Address>>()
  })
})
