import { describe, expect, it } from 'vitest'
import { definitionProblem } from '../../../../../test/outcomes'
import { Model, RootModel, t, toSnake, validated } from '../../index'

const firstUse = (fields, config) => definitionProblem(() => Model(fields, { id: 'User', ...config }).safeParse({}))
const tagged = (...members) => t.union(members, { discriminator: 'kind' })
const kind = t.literal('a')

describe('a wrong declaration names its model and field on first use', () => {
  it.each([
    [t.int({ minimum: 1 }), 'there is no option "minimum". Use one of: min, max, gt, lt, multipleOf.'],
    [t.int({ min: 2, max: 1 }), 'no value meets both min 2 and max 1. Change one of them.'],
    [t.number({ gt: 1, max: 1 }), 'no value meets both gt 1 and max 1'],
    [t.number({ min: NaN }), 'min must be a finite number, not NaN.'],
    [t.number({ multipleOf: 0 }), 'multipleOf must be above 0.'],
    [t.bigint({ min: 0.5 }), 'min must be an integer'],
    [t.string({ minLength: 2, maxLength: 1 }), 'no value meets both minLength 2 and maxLength 1'],
    [t.string({ pattern: '(' }), 'pattern must be a regular expression that compiles'],
    [t.string({ case: 'title' }), 'case must be "lower" or "upper", not "title".'],
    [t.datetime({ min: '2020-01-01' }), 'min must be a valid Date'],
    [t.datetime({ min: new Date(2), max: new Date(1) }), 'no value meets both min'],
    [t.uuid({ version: 9 }), 'version must be 1, 2'],
    [t.array(t.set(t.int(), { minLength: -1 })).optional(), 'minLength must be a whole number'],
    [t.literal(), 't.literal needs at least one member.'],
    [t.union([]), 't.union needs at least one member.'],
    [t.int().meta({ titel: 'a' }), 'there is no option "titel"'],
    [t.int().alias({ input: [] }), 'an alias must be a string'],
    [t.int().alias({ input: {} }), 'an alias must be a string'],
    [t.string, 'expected a type or a model class, not a function. Call a builder'],
    [undefined, 'expected a type or a model class, not undefined. For a type that is declared later, use t.lazy.'],
    [tagged(t.object({ kind }), t.int()).optional(), "the union's member t.int needs a literal or enum field"],
    [tagged(t.object({ kind: t.string() })), "the union's member Object needs a literal or enum field"],
    [tagged(t.object({ kind }), Model({ kind }, { id: 'B' })), 'B has the tag "a", which an earlier member'],
  ])('for the field in row %#', (field, problem) => {
    expect(firstUse({ field })).toContain(`User.field: ${problem}`)
  })

  it.each([
    [{ frozn: true }, 'User: there is no option "frozn"'],
    [{ extra: 'deny' }, 'User: extra must be "ignore", "forbid" or "allow", not "deny".'],
    [{ strings: { max: 1 } }, 'User: there is no option "max"'],
    [{ messages: { missing: 1 } }, 'User: missing must be of type string or function'],
    [{ aliasGenerator: { in: toSnake } }, 'User: there is no option "in"'],
    [{ aliasGenerator: () => 5 }, 'User.a: an alias must be a string'],
    [{ computed: { area: t.int() } }, 'User.area: it is listed in computed, but the class has no such getter'],
  ])('for the config %o', (config, problem) => {
    expect(firstUse({ a: t.int() }, config)).toContain(problem)
  })

  it.each([
    { id: t.int() },
    { id: t.int().alias({ input: ['x', 'id'], output: 'x' }) },
    { id: t.int().alias({ input: 'x' }) },
  ])('for two fields on one alias (%#)', (fields) => {
    expect(firstUse({ ...fields, signedUp: t.int().alias('id') })).toBe(
      'User.signedUp: alias "id" is already used by User.id. Give one of them another alias.',
    )
  })

  it.each([
    ['toJSON', { toJSON: t.int() }],
    ['constructor', { constructor: t.int() }],
    ['__proto__', { ['__proto__']: t.int() }],
    ['__proto__', { __proto__: t.int() }],
    ['toString', { toString: t.int().optional() }],
  ])('for a field named %s', (name, fields) => {
    expect(firstUse(fields)).toContain(`User.${name}: the name is taken`)
  })

  it('for a field named after a method', () => {
    class User extends Model({ greet: t.string() }) {
      greet() {}
    }
    expect(definitionProblem(() => new User({ greet: 'a' }))).toMatch(/^User.greet: the name is taken/)
  })

  it('for a rule on no field', () => {
    class User extends Model({ a: t.int() }).rule(['b'], () => true) {}
    expect(definitionProblem(() => User.parse({}))).toBe('User: a rule names "b", which is not a field.')
  })

  it.each([
    ['gives no type', () => undefined, 'expected a type or a model class'],
    ['has a wrong option', () => t.int({ mn: 1 }), 'there is no option "mn"'],
    ['is only itself', (self) => t.union([t.int(), self]), 't.lazy leads back to itself'],
    ['is a secret of itself', (self) => t.secret(self), 't.lazy leads back to itself'],
    ['is a root model of itself', (self) => RootModel(self), 't.lazy leads back to itself'],
  ])('for a lazy type that %s, once an input reaches it', (_, target, problem) => {
    const field = t.lazy(() => target(field))
    class User extends Model({ field }) {}
    expect(definitionProblem(() => User.parse({ field: 'a' }))).toContain(`User.field: ${problem}`)
  })
})

describe('a builder that is misused says so', () => {
  const endless = () => t.array(t.lazy(endless))

  it.each([
    [() => Model(), 'fields must be an object of types'],
    [() => Model(t.object({})), 'fields must be an object of types, as in { id: t.int() }, not a type.'],
    [() => Model({}).extend(t.int()), 'fields must be an object of types'],
    [() => RootModel(t.int()).extend({ a: t.int() }), 'RootModel is a root model, and cannot have more fields.'],
    [() => t.array(), 'expected a type or a model class'],
    [() => t.union(t.int(), t.string()), 't.union takes its types in an array.'],
    [() => t.string(5), 'options must be an object.'],
    [() => t.literal(NaN), 't.literal takes values that JSON can hold, not NaN.'],
    [() => t.enum('a', 'b'), 't.enum takes an enum, an object or an array'],
    [() => t.int().check(true), '.check takes a function.'],
    [() => t.int().check(Boolean, { mesage: 'a' }), 'there is no option "mesage"'],
    [() => validated(t.int(), String), 'validated takes its types in an array.'],
    [() => endless().safeParse(1), 't.lazy makes a new type on every call'],
  ])('%s', (misuse, problem) => {
    expect(definitionProblem(misuse)).toContain(problem)
  })
})
