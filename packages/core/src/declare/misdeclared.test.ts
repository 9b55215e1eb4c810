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
  it('with a class field is refused', () => {
    class User extends Model({ id: t.int() }) {
      toJSON = () => ({})
    }
    expect(definitionProblem(() => User.parse({ id: 1 }))).toMatch(/^User: .*toJSON/)
  })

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

describe('options that would be passed over', () => {
  it('are refused in a declared selection', () => {
    const Login = t.object({ password: t.string() })
    expect(definitionProblem(() => Login.exclude('password').parse({}))).toContain('exclude must be an array')
  })

  it('are refused in a parse, but not where a framework passes its own object', () => {
    expect(() => t.int().parse('1', { strictt: true })).toThrow('no option "strictt"')
    expect(
      t.int().parse(
        '1',
        new (class Request {
          url = '/'
        })(),
      ),
    ).toBe(1)
  })
})
