import type { StandardSchemaV1 } from '@standard-schema/spec'
import { describe, expectTypeOf, it } from 'vitest'
import { Address, User } from '../../../../test/example-models'
import { type Brand, type Secret, t, typeOf, type WireInput } from '../index'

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
    const maybe = t.int().optional()
    // @ts-expect-error the field's type would hide that it can stay undefined
    maybe.default(() => maybe.parse(1))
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
