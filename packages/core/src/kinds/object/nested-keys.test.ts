import { fromJson, toJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, summarise } from '../../../../../test/outcomes'
import { dump, Model, t } from '../../index'

const fields = {
  city: t.string().alias({ path: ['address', 'city'] }),
  id: t.int(),
  x: t
    .int()
    .optional()
    .alias({ path: ['address', 'geo', 'x'] }),
}
class User extends Model(fields) {}
const wire = { address: { city: 'Oslo', geo: { x: 1 } }, id: 1 }

describe('an alias that is a path', () => {
  it('is read from its nested place, and written there', () => {
    for (const user of [
      User.parse(wire),
      fromJson(User, JSON.stringify(wire)),
      new User({ city: 'Oslo', id: 1, x: 1 }),
    ]) {
      expect(dump(user)).toEqual({ city: 'Oslo', id: 1, x: 1 })
      expect([toJson(user), JSON.stringify([user]).slice(1, -1)]).toEqual(Array(2).fill(JSON.stringify(wire)))
    }
  })

  it.each([
    [{ id: 1 }, ['missing at address.city']],
    [{ id: 1, address: { city: 1, geo: { x: 'x' } } }, ['string_type at address.city', 'int_parsing at address.geo.x']],
    [{ id: 1, address: { city: 'a', geo: 5 } }, ['dict_type at address.geo']],
  ])('has that place in its issues: %j', (input, issues) => {
    expect(issuesOf(User, input)).toEqual(issues)
    expect(User.safeParse(input).issues[0].path[0]).toBe('address')
  })

  it('lets no nested key past forbid or allow', () => {
    for (const extra of ['forbid', 'allow']) {
      expect(issuesOf(User, { ...wire, address: { city: 'a', zip: 1 } }, { extra })).toEqual([
        'extra_forbidden at address.zip',
      ])
    }
  })

  it("is read from attributes, and from a form's dotted key", () => {
    const row = (values) => Object.assign(new (class Row {})(), values)
    expect(User.parse(row({ id: 1, address: row({ city: 'Oslo' }) }), { fromAttributes: true }).city).toBe('Oslo')
    expect(User.parse(new URLSearchParams('id=1&address.city=Oslo')).city).toBe('Oslo')
  })

  it('has that place in the issue of a check that waits', async () => {
    const type = t.object({ city: fields.city.checkAsync(async () => false) })
    const { issues } = await type.safeParseAsync(wire)
    expect([summarise(issues), issues[0].path.length]).toEqual([['value_error at address.city'], 2])
  })

  it.each([[{ address: t.string() }], [{ other: fields.city }], [{ other: t.int().alias({ path: ['a', 0] }) }]])(
    'cannot clash, or hold an index: %#',
    (more) => {
      expect(definitionProblem(() => Model({ ...fields, ...more }, { id: 'A' }).parse({}))).toMatch(/^A\.\w+: /)
    },
  )
})
