import { type Infer, Model as Ordinary, t, type Wire } from '@modelcast/core'
import * as m from '@modelcast/core/mini'
import { describe, expectTypeOf, it } from 'vitest'

class User extends m.Model({
  id: m.readonly(m.int()),
  name: m.optional(m.string()),
  signedUp: m.alias(m.datetime(), 'signed_up'),
  tags: m.withDefault(m.array(m.string()), []),
}) {
  greet() {
    return `Hello, ${this.name}`
  }
}

describe('modelcast/mini', () => {
  it('gives the static types of the default entry', () => {
    const user = User.parse({})
    expectTypeOf(user).toEqualTypeOf<User>()
    expectTypeOf(user.name).toEqualTypeOf<string | undefined>()
    expectTypeOf(user.tags).toEqualTypeOf<string[]>()
    expectTypeOf<Wire<User>['signed_up']>().toEqualTypeOf<string>()
    expectTypeOf(m.nullable(m.int()).parse(1)).toEqualTypeOf<number | null>()
    expectTypeOf(m.parseAsync(User, {})).toEqualTypeOf<Promise<User>>()
    expectTypeOf(m.transform(m.string(), (text) => text.length, m.int()).parse('')).toEqualTypeOf<number>()
    new User({ id: 1, signedUp: new Date() })
    // @ts-expect-error
    new User({ id: 1 })
    // @ts-expect-error
    user.id = 2
  })

  it('has no methods', () => {
    // @ts-expect-error
    m.string().optional()
    // @ts-expect-error
    User.extend({})
    // @ts-expect-error
    m.object({}).partial()
  })

  it('derives with functions', () => {
    class Admin extends m.extend(User, { level: m.int() }) {}
    expectTypeOf(Admin.parse({}).level).toEqualTypeOf<number>()
    expectTypeOf(Admin.parse({}).greet()).toEqualTypeOf<string>()
    expectTypeOf(m.partial(User).parse({}).signedUp).toEqualTypeOf<Date | undefined>()
    expectTypeOf(m.required(User, 'name').parse({}).name).toEqualTypeOf<string>()
    const Point = m.object({ x: m.int(), y: m.int() })
    expectTypeOf(m.pick(Point, 'x').parse({})).toEqualTypeOf<{ x: number }>()
    expectTypeOf(m.omit(Point, 'x').parse({})).toEqualTypeOf<{ y: number }>()
    expectTypeOf(m.rule(Point, ['x'], ({ x }) => x > 0)).toEqualTypeOf<typeof Point>()
    // @ts-expect-error
    m.rule(Point, ['x'], ({ y }) => y > 0)
    // @ts-expect-error
    m.pick(User, 'age')
  })

  it('lets a class name itself', () => {
    class Tree extends m.Model({
      children: m.array(m.lazy<Tree>(() => Tree)),
      next: m.optional(m.lazy<Tree>(() => Tree)),
    }) {}
    expectTypeOf(Tree.parse({}).children).toEqualTypeOf<Tree[]>()
  })

  it('nests both ways', () => {
    class Team extends Ordinary({ lead: User, scores: t.record(m.int(), { key: m.uuid() }) }) {}
    expectTypeOf(Team.parse({}).lead).toEqualTypeOf<User>()
    const Teams = m.array(m.optional(Team))
    expectTypeOf<Infer<typeof Teams>>().toEqualTypeOf<(Team | undefined)[]>()
  })
})
