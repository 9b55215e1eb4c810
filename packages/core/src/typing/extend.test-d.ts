import { describe, expectTypeOf, it } from 'vitest'
import { Address, signedUp, User } from '../../../../test/example-models'
import { type AnyType, copy, type Init, Model, t, type Wire } from '../index'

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

  it("gives the child's wire type to libraries that infer from toJSON", () => {
    class Postal extends Address.extend({ zip: t.string() }) {}
    class Private extends Postal.extend({ city: t.string().exclude() }) {}
    expectTypeOf<ReturnType<Postal['toJSON']>>().toEqualTypeOf<{ city: string; zip: string }>()
    expectTypeOf<ReturnType<Private['toJSON']>>().toEqualTypeOf<{ zip: string }>()
  })

  it("lets a child's toJSON be called on another instance", () => {
    const admin = Admin.parse({})
    expectTypeOf(Admin.prototype.toJSON.call(admin).level).toBeNumber()
    expectTypeOf(admin.toJSON.bind(admin)().level).toBeNumber()
  })

  it('lets a child stand for a model with the same fields, and for a parent that it froze', () => {
    class Postal extends Address.extend({ zip: t.string() }) {}
    class Label extends Model({ city: t.string(), zip: t.string() }) {}
    class Fixed extends Address.extend({}, { frozen: true }) {}
    expectTypeOf(Postal.parse({})).toExtend<Label>()
    expectTypeOf(Fixed.parse({})).toExtend<Address>()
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
