import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, thrownIssues } from '../../../../test/outcomes'
import { copy, dump, Model, required, t } from '../index'

class Address extends Model({
  city: t.string().after((city) => `${city}!`),
  zip: t.string().default('0'),
  geo: t.object({ x: t.int(), y: t.int() }).optional(),
}).rule(['city', 'zip'], ({ city, zip }) => city !== zip, { at: 'zip' }) {}
class User extends Model({
  name: t.string(),
  home: Address,
  work: Address.nullable().default(null),
  tags: t.array(t.object({ a: t.int(), b: t.int() })).default([]),
  boss: t.lazy(() => User).optional(),
}).rule(['name', 'home'], ({ name, home }) => !home.city.startsWith(name)) {}

describe('partial({ deep: true })', () => {
  const Patch = User.partial({ deep: true })
  const user = () =>
    User.parse({ name: 'Ann', home: { city: 'Oslo', zip: '1', geo: { x: 1, y: 2 } }, tags: [{ a: 1, b: 1 }] })
  const patched = (patch) => copy(user(), { update: Patch.parse(patch) })

  it('merges models and objects, and runs no hook twice', () => {
    const { home } = patched({ home: { zip: '2', geo: { y: 3 } } })
    expect([home instanceof Address, dump(home)]).toEqual([true, { city: 'Oslo!', zip: '2', geo: { x: 1, y: 3 } }])
    expect(patched({ home: { city: 'Rome' } }).home.city).toBe('Rome!')
  })

  it('replaces anything else', () => {
    expect(patched({ tags: [] }).tags).toEqual([])
    expect(issuesOf(Patch, { tags: [{ a: 1 }] })).toEqual(['missing at tags.0.b'])
  })

  it('builds a whole value where there was none', () => {
    expect(dump(patched({ work: { city: 'Rome' } }).work)).toEqual({ city: 'Rome!', zip: '0' })
    expect(patched({ boss: { name: 'Bo', home: { city: 'Rome' } } }).boss).toBeInstanceOf(User)
    expect(thrownIssues(() => patched({ work: {}, boss: { home: {} } }))).toEqual([
      'missing at work.city',
      'missing at boss.home.city',
    ])
  })

  it('validates what it has merged', () => {
    expect(thrownIssues(() => patched({ home: { zip: 'Oslo!' } }))).toEqual(['value_error at home.zip'])
    expect(thrownIssues(() => patched({ name: 'Bo', home: { city: 'Bonn' } }))).toEqual(['value_error'])
  })

  it('is the only update that merges', () => {
    expect(copy(user(), { update: User.partial().parse({ home: { city: 'Rome' } }) }).home.geo).toBeUndefined()
  })
})

describe('required', () => {
  const Draft = Model({ a: t.int().optional().alias('A'), b: t.int().default(1), c: t.int().optional() })

  it('makes the named fields, or all, required', () => {
    expect([issuesOf(required(Draft, 'a'), {}), issuesOf(required(Draft), {})]).toEqual([
      ['missing at A'],
      ['missing at A', 'missing at c'],
    ])
  })

  it('undoes partial, defaults included', () => {
    expect(required(t.object(Draft.fields).partial(), 'b').parse({})).toEqual({ b: 1 })
  })

  it('refuses a name that is no field', () => {
    expect(definitionProblem(() => required(Draft, 'd'))).toContain('no field "d"')
  })
})

describe('a t.object', () => {
  const Point = t
    .object({ x: t.int(), y: t.int(), inner: t.object({ z: t.int() }).optional() }, { extra: 'forbid' })
    .rule(['x'], ({ x }) => x > 0)

  it.each([
    [Point.pick('x'), { x: 0, y: 1 }, ['extra_forbidden at y', 'value_error']],
    [Point.omit('x'), { y: 1 }, []],
    [Point.extend({ w: t.int() }, { extra: 'ignore' }), { x: 0, y: 1, v: 1 }, ['missing at w', 'value_error']],
    [Point.partial(), { inner: {} }, ['missing at inner.z']],
    [Point.partial({ deep: true }), { inner: {} }, []],
  ])('derives as a model does: %#', (type, input, issues) => {
    expect([type.def.kind, issuesOf(type, input)]).toEqual(['object', issues])
  })
})
