import { describe, expect, it } from 'vitest'
import { definitionProblem } from '../../../../test/outcomes'
import { Model, RootModel, t } from '../index'

describe('.exclude() with no selection', () => {
  const hidden = t.string().exclude().nullable()

  it.each([
    ['a member', t.union([t.int(), hidden])],
    ['a lazy target', t.lazy(() => hidden)],
    ['an item', t.array(hidden)],
    ["a record's value", t.record(hidden)],
    ['the content of t.json', t.json(hidden)],
    ['a wire type', t.string().encode(String, hidden)],
    ["a root model's type", RootModel(hidden)],
  ])('is refused on %s', (_, type) => {
    expect(definitionProblem(() => Model({ a: type }).parse({ a: 'x' }))).toMatch(/\.(a|root): \.exclude\(\).*Move it/)
  })

  it("does not keep a field's type from parsing on its own", () => {
    expect(Model({ a: hidden }).fields.a.parse('x')).toBe('x')
  })
})

describe('a model that overrides toJSON', () => {
  it('is refused, and so are its subclasses', () => {
    class User extends Model({ id: t.int() }) {
      toJSON() {
        return {}
      }
    }
    class Admin extends User.extend({}) {}
    expect(definitionProblem(() => new User({ id: 1 }))).toMatch(/^User: .*toJSON.*\.exclude/)
    expect(definitionProblem(() => Admin.parse({ id: 1 }))).toMatch(/^Admin: .*toJSON/)
  })
})
