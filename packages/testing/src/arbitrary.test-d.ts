import { Model, RootModel, type Secret, t } from '@modelcast/core'
import fc from 'fast-check'
import { expectTypeOf, test } from 'vitest'
import { arbitrary } from './index'

class Home extends Model({ city: t.string() }) {}
class Homes extends RootModel(t.array(Home)) {}
class User extends Model({
  id: t.string().brand<'UserId'>(),
  age: t.int().optional(),
  key: t.secret(),
  home: Home,
  past: Homes,
  scores: t.record(t.int()),
}) {
  greet() {}
}

test('the arbitrary has the type of the values', () => {
  expectTypeOf(arbitrary(User)).toEqualTypeOf<fc.Arbitrary<User>>()
  expectTypeOf(arbitrary(t.array(t.datetime().nullable()))).toEqualTypeOf<fc.Arbitrary<(Date | null)[]>>()
  expectTypeOf(arbitrary(t.secret())).toEqualTypeOf<fc.Arbitrary<Secret<string>>>()
})

test('overrides are typed by field, at every depth', () => {
  arbitrary(User, { overrides: { id: fc.string(), age: fc.nat(), key: fc.string(), scores: { '*': fc.nat() } } })
  arbitrary(User, { overrides: { home: fc.record({ city: fc.string() }), past: { '*': { city: fc.string() } } } })
  arbitrary(User, { overrides: { home: arbitrary(Home) }, classes: [[Home, { city: fc.string() }]] })
  // @ts-expect-error: not a number
  arbitrary(User, { overrides: { age: fc.string() } })
  // @ts-expect-error: no such field
  arbitrary(User, { overrides: { home: { town: fc.string() } } })
  // @ts-expect-error: a method is no field
  arbitrary(User, { overrides: { greet: fc.constant(() => {}) } })
})
