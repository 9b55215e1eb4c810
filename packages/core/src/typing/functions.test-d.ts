import { describe, expectTypeOf, it } from 'vitest'
import { Address, signedUp, User } from '../../../../test/example-models'
import { construct, copy, dump, fieldsSet, RootModel, t, validated, type Wire } from '../index'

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
