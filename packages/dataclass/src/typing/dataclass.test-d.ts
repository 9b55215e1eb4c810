import { copy, type Infer, type Init, Model, type Secret, t, toSnake, type Wire } from '@modelcast/core'
import { describe, expectTypeOf, it } from 'vitest'
import { asTuple, compare, Dataclass, withValidation } from '../index'

class Point extends Dataclass({ x: t.number(), y: t.number().default(0) }, { positional: ['x', 'y'], order: true }) {
  static readonly ORIGIN = 'origin'

  norm(): number {
    return Math.hypot(this.x, this.y)
  }
}

describe('the constructor', () => {
  it('takes the positional fields, of which the trailing defaults are optional', () => {
    expectTypeOf<ConstructorParameters<typeof Point>>().toEqualTypeOf<[number, (number | undefined)?]>()
    // @ts-expect-error x is required
    new Point()
    // @ts-expect-error y is a number
    new Point(1, '2')
    // @ts-expect-error there is no third field
    new Point(1, 2, {})
  })

  it('takes the other fields in a last object', () => {
    class Pin extends Dataclass(
      { at: Point, zoom: t.int().default(1), label: t.string(), note: t.string().optional() },
      { positional: ['at', 'zoom'] },
    ) {}
    new Pin(new Point(1), undefined, { label: 'home' })
    new Pin({ x: 1 }, 2, { label: 'home', note: 'mine' })
    // @ts-expect-error label is required
    new Pin({ x: 1 }, 2)
    // @ts-expect-error zoom is positional
    new Pin({ x: 1 }, 2, { label: 'home', zoom: 2 })
  })

  it('takes one object when no field is positional', () => {
    class Box extends Dataclass({ size: t.int() }) {}
    expectTypeOf<ConstructorParameters<typeof Box>>().toEqualTypeOf<[{ size: number }]>()
  })

  it('takes extras where they are allowed', () => {
    class Open extends Dataclass({ id: t.int() }, { positional: ['id'], extra: 'allow' }) {}
    new Open(1)
    new Open(1, { anything: true })
  })

  it('takes finished values when it does not validate', () => {
    class Line extends Dataclass(
      { from: Point, to: Point.optional(), key: t.secret().default('') },
      { positional: ['from'], validateOnInit: false },
    ) {}
    new Line(new Point(1), { to: new Point(2) })
    // @ts-expect-error nothing would make a Point of it
    new Line({ x: 1 })
    // @ts-expect-error nothing would make a Secret of it
    new Line(new Point(1), { key: 'text' })
  })
})

describe('the config', () => {
  it('refuses a misspelt key and a name that is no field', () => {
    // @ts-expect-error misspelt
    Dataclass({ x: t.int() }, { ordered: true })
    // @ts-expect-error no field
    Dataclass({ x: t.int() }, { positional: ['z'] })
    // @ts-expect-error no field
    Dataclass({ x: t.int() }, { initOnly: ['z'] })
    // @ts-expect-error no such setting
    Dataclass({ x: t.int() }, { extra: 'keep' })
  })

  it('has the effects that it has on a model', () => {
    class Day extends Dataclass(
      { dayOfYear: t.int(), tags: t.array(t.string()) },
      { positional: ['dayOfYear', 'tags'], frozen: true, aliasGenerator: toSnake },
    ) {}
    expectTypeOf<Wire<Day>>().toEqualTypeOf<{ day_of_year: number; tags: string[] }>()
    expectTypeOf(new Day(1, []).tags).toEqualTypeOf<readonly string[]>()
    // @ts-expect-error frozen
    new Day(1, []).dayOfYear = 2
  })

  it('gives initOnly fields to the constructor and postInit, but not to the instance', () => {
    class Account extends Dataclass(
      { name: t.string(), password: t.secret(), digest: t.string().default('') },
      {
        positional: ['name', 'password'],
        initOnly: ['password'],
        frozen: true,
        prepare: (input, ctx) => input ?? ctx.fail('empty'),
        postInit(self, initOnly) {
          expectTypeOf(self).toEqualTypeOf<{ name: string; digest: string }>()
          expectTypeOf(initOnly).toEqualTypeOf<{ password: Secret<string> }>()
        },
      },
    ) {}
    const account = new Account('ann', 'hunter2')
    expectTypeOf(account).not.toHaveProperty('password')
    expectTypeOf<Wire<Account>>().toEqualTypeOf<{ name: string; digest: string }>()
    expectTypeOf<Init<Account>>().toHaveProperty('password')
    expectTypeOf(asTuple(account)).toEqualTypeOf<[string, ...string[]]>()
    // @ts-expect-error frozen
    account.name = 'bo'
  })
})

describe('extend', () => {
  class Point3 extends Point.extend({ z: t.number().default(0) }, { positional: ['z'] }) {}

  it('adds positional fields after the inherited ones, and keeps methods, statics and order', () => {
    expectTypeOf<ConstructorParameters<typeof Point3>>().toEqualTypeOf<
      [number, (number | undefined)?, (number | undefined)?]
    >()
    expectTypeOf(new Point3(1).norm()).toBeNumber()
    expectTypeOf(Point3.ORIGIN).toBeString()
    expectTypeOf(new Point3(1)).toExtend<Point>()
    expectTypeOf(asTuple(new Point3(1))).toEqualTypeOf<[number, number, number]>()
    expectTypeOf<Wire<Point3>>().toEqualTypeOf<{ x: number; y: number; z: number }>()
    compare(new Point3(1), new Point3(2))
  })

  it('lets a child name them all in another order', () => {
    class Named extends Point.extend({ name: t.string() }, { positional: ['name', 'x', 'y'] }) {}
    expectTypeOf<ConstructorParameters<typeof Named>>().toEqualTypeOf<[string, number, (number | undefined)?]>()
  })

  it('puts other new fields in the last object, also those of a model', () => {
    class Labelled extends Point.extend(Model({ label: t.string() })) {}
    expectTypeOf(new Labelled(1, 2, { label: 'a' }).label).toBeString()
  })

  it('gives postInit the inherited initOnly fields too', () => {
    class Salted extends Dataclass({ salt: t.int() }, { initOnly: ['salt'] }) {}
    class Peppered extends Salted.extend(
      { pepper: t.string(), sum: t.int().default(0) },
      {
        initOnly: ['pepper'],
        postInit: (self, initOnly) => {
          expectTypeOf(self).toEqualTypeOf<{ sum: number }>()
          expectTypeOf(initOnly).toEqualTypeOf<{ salt: number; pepper: string }>()
        },
      },
    ) {}
    expectTypeOf(new Peppered({ salt: 1, pepper: 'a' })).not.toHaveProperty('pepper')
  })
})

describe('a dataclass', () => {
  it('is a type like a model', () => {
    class Shape extends Model({ corners: t.array(Point) }) {}
    new Shape({ corners: [new Point(1), { x: 1, y: 2 }] })
    expectTypeOf(Point.parse([1, 2])).toEqualTypeOf<Point>()
    expectTypeOf<Infer<typeof Point>>().toEqualTypeOf<Point>()
    expectTypeOf(copy(new Point(1), { update: { y: 2 } })).toEqualTypeOf<Point>()
    expectTypeOf(Point.rule(['x'], ({ x }) => x > 0)).toEqualTypeOf<typeof Point>()
  })

  it('can refer to itself', () => {
    class Link extends Dataclass(
      { value: t.int(), next: t.lazy<Link>(() => Link).optional() },
      { positional: ['value', 'next'] },
    ) {}
    expectTypeOf(new Link(1, new Link(2)).next).toEqualTypeOf<Link | undefined>()
  })

  it('can be compared only if it is ordered', () => {
    class Box extends Dataclass({ size: t.int() }) {}
    expectTypeOf([new Point(1)].sort(compare)).toEqualTypeOf<Point[]>()
    // @ts-expect-error not ordered
    compare(new Box({ size: 1 }), new Box({ size: 2 }))
  })

  it('has its validation switched for a synchronous function only', () => {
    expectTypeOf(withValidation(Point, false, () => new Point(1))).toEqualTypeOf<Point>()
    // @ts-expect-error the switch would be back before the function ends
    withValidation(Point, false, async () => new Point(1))
  })
})

it('leaves initOnly fields out of what a derived model writes', () => {
  class Login extends Dataclass({ name: t.string(), password: t.string() }, { initOnly: ['password'] }) {}
  class Patch extends Login.partial() {}
  class Session extends Model({ id: t.int() }).extend(Login) {}
  expectTypeOf<Wire<Patch>>().toEqualTypeOf<{ name?: string }>()
  expectTypeOf<Wire<Session>>().toEqualTypeOf<{ id: number; name: string }>()
  expectTypeOf<Session['password']>().toEqualTypeOf<string>()
})
