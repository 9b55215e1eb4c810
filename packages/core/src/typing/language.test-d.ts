import { describe, expectTypeOf, it } from 'vitest'
import {
  type Context,
  copy,
  extrasOf,
  type Infer,
  type Init,
  Model,
  required,
  t,
  typeOf,
  type Wire,
  type WireInput,
} from '../index'

class Address extends Model({ city: t.string(), zip: t.string().optional() }) {}

describe('the modelling language', () => {
  it('types the async calls', async () => {
    class Signup extends Model({ name: t.string().checkAsync(async (name) => name.length > 0) }).ruleAsync(
      ['name'],
      async ({ name }) => name !== '',
      { at: 'name' },
    ) {
      greet(): string {
        return this.name
      }
    }
    expectTypeOf(await Signup.parseAsync({})).toEqualTypeOf<Signup>()
    expectTypeOf((await t.int().safeParseAsync(1)).data).toEqualTypeOf<number | undefined>()
    // @ts-expect-error a check gives a verdict
    t.int().checkAsync(async (n) => n)
    // @ts-expect-error a class reaches it through typeOf
    Signup.checkAsync
  })

  it('types ctx.parse, and still takes a callback that asks for a Context', () => {
    t.unknown().after((input, ctx) => expectTypeOf(ctx.parse(Address, input)).toEqualTypeOf<Address>())
    t.int().check((_, ctx: Context) => ctx.context === 1)
  })

  it('types each side of a codec and a transform', () => {
    class Row extends Model({
      at: t.codec(t.int(), t.datetime(), {
        decode: (seconds) => new Date(seconds * 1000),
        encode: (date) => date.getTime() / 1000,
      }),
      ids: t
        .string()
        .optional()
        .transform((text) => text.split(',').map(Number), t.array(t.int())),
    }) {}
    expectTypeOf<Pick<Row, 'at' | 'ids'>>().toEqualTypeOf<{ at: Date; ids?: number[] | undefined }>()
    expectTypeOf<Wire<typeof Row>>().toEqualTypeOf<{ at: number; ids?: number[] }>()
    expectTypeOf<WireInput<typeof Row>>().toEqualTypeOf<{ at: number; ids?: string | undefined }>()
    expectTypeOf<Init<typeof Row>['ids']>().toEqualTypeOf<readonly number[] | undefined>()
    // @ts-expect-error the result is of another type
    t.string().transform((text) => text, t.int())
  })

  it('makes a caught field optional on the wire alone', () => {
    class Prefs extends Model({ size: t.int().catch(12), home: typeOf(Address).catch(() => ({ city: '' })) }) {}
    expectTypeOf<Pick<WireInput<typeof Prefs>, 'size'>>().toEqualTypeOf<{ size?: number }>()
    expectTypeOf<Pick<Init<typeof Prefs>, 'size'>>().toEqualTypeOf<{ size: number }>()
    // @ts-expect-error the fallback is of another type
    t.int().catch('a')
  })

  it('nests an alias that is a path', () => {
    class User extends Model({
      id: t.int(),
      city: t.string().alias({ path: ['home', 'city'] }),
      x: t
        .int()
        .default(0)
        .alias({ path: ['geo', 'x'] }),
    }) {}
    expectTypeOf<Wire<typeof User>>().toEqualTypeOf<{ id: number; home: { city: string }; geo: { x: number } }>()
    expectTypeOf<WireInput<typeof User>>().toEqualTypeOf<{
      id: number
      home: { city: string }
      geo?: { x?: number | undefined }
    }>()
  })

  it('types extras and a fallback', () => {
    expectTypeOf(extrasOf(Model({}, { extra: t.int() }).parse({}))).toEqualTypeOf<Record<string, number>>()
    const Cat = t.object({ kind: t.literal('cat') })
    const Pet = t.union([Cat], { discriminator: 'kind', fallback: Address })
    expectTypeOf<Infer<typeof Pet>>().toEqualTypeOf<{ kind: 'cat' } | Address>()
  })

  it('types patches and derived objects', () => {
    class User extends Model({ name: t.string().default(''), home: Address, tags: t.array(Address) }) {}
    class Patch extends User.partial({ deep: true }) {}
    const patch = new Patch({ home: { zip: '1' } })
    expectTypeOf(patch.home?.city).toEqualTypeOf<string | undefined>()
    expectTypeOf(patch.tags).toEqualTypeOf<Address[] | undefined>()
    copy(User.parse({}), { update: patch })
    // @ts-expect-error only a deep patch merges
    copy(User.parse({}), { update: { home: { zip: '1' } } })

    expectTypeOf(required(Address, 'zip').parse({}).zip).toEqualTypeOf<string>()
    ;new (required(User.partial(), 'name'))({})
    const Point = t.object({ x: t.int(), y: t.int().optional() })
    expectTypeOf(required(Point).parse({})).toEqualTypeOf<{ x: number; y: number }>()
    expectTypeOf(Point.omit('y').extend({ z: t.string() }).partial().parse({})).toEqualTypeOf<{
      x?: number | undefined
      z?: string | undefined
    }>()
  })
})
