import { describe, expect, it } from 'vitest'
import { DefinitionError, Model, t, ValidationError } from '../index'

class Order extends Model({
  id: t.int({ min: 1 }),
  items: t.array(t.object({ sku: t.string({ minLength: 3 }) })),
  'ship to': t.union([t.int(), t.null()]),
}) {}
const failure = () => Order.safeParse({ id: 0, items: [{ sku: 'a' }, {}], 'ship to': [] })
const messageFor = (input) => t.null().safeParse(input).error.message

describe('a failure', () => {
  it('has every issue, in field order, and no input for what is missing', () => {
    expect(failure().issues.slice(0, 3)).toStrictEqual([
      { code: 'greater_than_equal', path: ['id'], message: 'Expected 1 or more', input: 0, params: { min: 1 } },
      {
        code: 'string_too_short',
        path: ['items', 0, 'sku'],
        message: 'Expected at least 3 characters',
        input: 'a',
        params: { minLength: 3 },
      },
      { code: 'missing', path: ['items', 1, 'sku'], message: 'This field is required', params: {} },
    ])
  })

  it('builds its error once', () => {
    const result = failure()
    expect(result.error).toBe(result.error)
    expect(result.error).toMatchObject({ name: 'ValidationError', issues: result.issues, truncated: false })
  })
})

describe('ValidationError', () => {
  it('has a message with one line for each path', () => {
    expect(failure().error.message.split('\n')).toEqual([
      '5 issues in Order',
      '  id: Expected 1 or more (got 0)',
      '  items[0].sku: Expected at least 3 characters (got "a")',
      '  items[1].sku: This field is required',
      '  ["ship to"]: Expected an integer; Expected null (got an array)',
    ])
  })

  it.each([
    ['a\n\u001b[2J\u2028\u202e', '"a\\n\\u001b[2J\\u2028\\u202e"'],
    ['x'.repeat(81), `"${'x'.repeat(80)}…"`],
    [`${'x'.repeat(79)}😀x`, `"${'x'.repeat(79)}…"`],
    [10n ** 400n, 'a very large bigint'],
    [Symbol('s'), 'Symbol(s)'],
    [Object.create(null), 'an object'],
    [new Map(), 'an instance of Map'],
    [new Date(NaN), 'an invalid Date'],
  ])('quotes input %# safely', (input, quoted) => {
    expect(messageFor(input)).toBe(`1 issue\n  Expected null (got ${quoted})`)
  })

  it('keeps a long key or path short', () => {
    const List = t.array(t.lazy(() => List))
    const cycle = []
    cycle.push(cycle)
    expect(List.safeParse(cycle).error.message.length).toBeLessThan(200)
    expect(t.record(t.null()).safeParse({ ['k'.repeat(9999)]: 1 }).error.message.length).toBeLessThan(200)
  })

  it('does not repeat a huge key in full for each issue below it', () => {
    const key = 'k'.repeat(50_000)
    const { error } = t.record(t.array(t.null())).safeParse({ [key]: [1, 2] })
    expect(error.issues[0].path).toEqual([key, 0])
    expect(JSON.stringify([error.detail(), error.byField()]).length).toBeLessThan(5000)
  })

  it("gives FastAPI's detail, which is also its JSON", () => {
    const { error } = failure()
    expect(error.detail({ prefix: 'body' }).slice(0, 3)).toStrictEqual([
      { type: 'greater_than_equal', loc: ['body', 'id'], msg: 'Expected 1 or more', ctx: { ge: 1 } },
      { type: 'string_too_short', loc: ['body', 'items', 0, 'sku'], msg: expect.any(String), ctx: { min_length: 3 } },
      { type: 'missing', loc: ['body', 'items', 1, 'sku'], msg: 'This field is required' },
    ])
    expect(JSON.parse(JSON.stringify(error))).toEqual(error.detail())
  })

  it('writes bigint and Date bounds as text', () => {
    const { error } = t.tuple([t.bigint({ max: 1n }), t.datetime({ max: new Date(0) })]).safeParse([2, 2])
    expect(error.detail().map(({ ctx }) => ctx)).toEqual([{ le: '1' }, { le: '1970-01-01T00:00:00.000Z' }])
  })

  it('groups messages by field', () => {
    expect(failure().error.byField()).toMatchObject({
      'items.1.sku': ['This field is required'],
      'ship to': ['Expected an integer', 'Expected null'],
    })
    const { error } = t.record(t.null()).safeParse({ ['__proto__']: 1 })
    expect(Object.entries(error.byField())).toEqual([['__proto__', ['Expected null']]])
  })

  it('has the cause that a callback gave', () => {
    const cause = new Error('Lookup failed')
    const type = Model({ a: t.int() }).rule((_, ctx) => ctx.fail('No', { cause }))
    expect(type.safeParse({ a: 1 }).error.cause).toBe(cause)
  })

  it('can be made from the issues of any Standard Schema', () => {
    expect(new ValidationError([{ message: 'No', path: [{ key: 'a' }, 0] }]).issues).toEqual([
      { code: 'value_error', path: ['a', 0], message: 'No', params: {} },
    ])
  })

  it('leaves instanceof its usual meaning for a subclass', () => {
    class BadRequest extends ValidationError {}
    expect(new BadRequest([])).toBeInstanceOf(ValidationError)
    expect(failure().error).not.toBeInstanceOf(BadRequest)
    expect(failure().error).not.toBeInstanceOf(DefinitionError)
  })
})
