import { describe, expectTypeOf, it } from 'vitest'
import { dump, Model, t, type Wire } from '../index'

class Card extends Model({ last4: t.string().alias('last_4'), cvc: t.string().alias('CVC') }) {}

describe('the type of what is written', () => {
  it('lacks the parts that a selection excludes, through modifiers and containers', () => {
    class User extends Model({
      card: Card.exclude(['cvc']),
      spare: Card.exclude({ cvc: true }).nullable(),
      cards: t.array(Card).exclude({ '*': ['cvc'] }),
      byName: t.record(Card.include(['last4'])),
      wallet: t.object({ card: Card.exclude(['cvc']), pin: t.int().exclude() }),
      either: t.union([Card.exclude(['cvc']), t.int()]),
    }) {}
    const user = User.parse({})
    type Shown<C> = {
      card: C
      spare: C | null
      cards: C[]
      byName: Record<string, C>
      wallet: { card: C }
      either: C | number
    }
    const { either, ...dumped } = dump(user)
    expectTypeOf(dumped).toEqualTypeOf<Omit<Shown<{ last4: string }>, 'either'>>()
    // @ts-expect-error: it may have been left out
    typeof either === 'object' && either.cvc
    expectTypeOf(user.toJSON()).toEqualTypeOf<Shown<{ last_4: string }>>()
    expectTypeOf(user.card.cvc).toEqualTypeOf<string>()
  })

  it('adds up two selections, and is unsure of a list that is made at run time', () => {
    const names: 'cvc'[] = []
    const fields = { twice: Card.exclude(['cvc']).exclude(['last4']), some: Card.exclude(names) }
    const { twice, some } = dump(Model(fields).parse({}))
    expectTypeOf<keyof typeof twice>().toBeNever()
    expectTypeOf(some).toEqualTypeOf<{ last4: string; cvc?: string }>()
  })

  it('still refuses a misspelt name', () => {
    // @ts-expect-error
    Card.exclude({ last4: true, cvx: true })
    // @ts-expect-error
    t.array(Card).include({ '*': { last4: true, cvx: true } })
  })

  it('has null for a number that may be NaN', () => {
    const ratio = t.number({ allowInfNan: true })
    expectTypeOf<Wire<typeof ratio>>().toEqualTypeOf<number | null>()
    expectTypeOf(ratio.parse(1)).toEqualTypeOf<number>()
  })
})
