import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { fieldsSet, Model, t, toSnake } from '../../index'

describe('prepare', () => {
  const Point = Model(
    { x: t.int(), y: t.int() },
    { prepare: (input) => (typeof input === 'string' ? { x: input[0], y: input[2] } : input) },
  )

  it('adjusts any input before a field is read', () => {
    expect({ ...Point.parse('1,2') }).toEqual({ x: 1, y: 2 })
    expect(issuesOf(Point, 5)).toEqual(['model_type'])
  })

  it('runs for the constructor, but not for an instance', () => {
    let runs = 0
    const Counted = Model({}, { prepare: (input) => ++runs && input })
    Counted.parse(new Counted({}))
    expect(runs).toBe(1)
  })
})

describe('an instance that is given where its class is expected', () => {
  class Base extends Model(
    { n: t.int({ min: 0 }).alias('N'), list: t.array(t.int()).default([]) },
    { extra: 'forbid' },
  ) {}
  class Child extends Base.extend({ more: t.int() }) {}
  const under = (instances, value) => outcome(Model({ value: Base }, { instances }), { value })
  const spoilt = (instance) => Object.assign(instance, { n: -1 })

  it.each([
    [undefined, true, true],
    ['keep', true, true],
    ['copy', false, true],
    ['deep-copy', false, false],
    ['revalidate', false, false],
    ['revalidate-subclasses', true, true],
  ])('under %s is the same: %s, with the same parts: %s', (policy, isSame, sharesParts) => {
    const given = new Base({ n: 1 })
    const { value } = under(policy, given)
    expect([value === given, value.list === given.list]).toEqual([isSame, sharesParts])
    expect([value, fieldsSet(value)]).toStrictEqual([given, new Set(['n'])])
  })

  it('is checked again only where the policy says so', () => {
    const issue = refused('greater_than_equal at value.n')
    expect(under('copy', spoilt(new Base({ n: 1 }))).value.n).toBe(-1)
    expect(under('revalidate', spoilt(new Base({ n: 1 })))).toEqual(issue)
    expect(under('revalidate-subclasses', spoilt(new Child({ n: 1, more: 1 })))).toEqual(issue)
  })

  it('keeps its subclass when it is copied, and loses it when it is checked again', () => {
    const child = new Child({ n: 1, more: 1 })
    expect(under('copy', child).value).toStrictEqual(child)
    expect(under('revalidate', child).value).toStrictEqual(new Base({ n: 1 }))
  })

  it("follows its own class's policy first", () => {
    const Own = Model({}, { instances: 'copy' })
    const given = new Own()
    expect(Model({ value: Own }, { instances: 'keep' }).parse({ value: given }).value).not.toBe(given)
  })
})

describe('t.object', () => {
  it("gives a plain object, by a model's config and rules", () => {
    const type = t.object({ lowEnd: t.int() }, { aliasGenerator: toSnake }).rule(({ lowEnd }) => lowEnd > 0)
    expect(type.parse({ low_end: '1' })).toStrictEqual({ lowEnd: 1 })
    expect([issuesOf(type, { low_end: 0 }), issuesOf(type, [])]).toEqual([['value_error'], ['dict_type']])
    expect(Object.keys(type.fields)).toEqual(['lowEnd'])
  })
})

describe('types without parts or rules', () => {
  it.each([
    [t.null(), null, null],
    [t.null(), undefined, refused('none_required')],
    [t.instanceOf(Error), new RangeError('a'), new RangeError('a')],
    [t.instanceOf(Error), {}, refused('is_instance_of')],
    [t.unknown(), Symbol.iterator, Symbol.iterator],
    [t.object({ a: t.unknown() }), {}, refused('missing at a')],
  ])('read case %#', (type, input, expected) => {
    expect(outcome(type, input)).toEqual(expected)
  })
})

describe('t.json', () => {
  const Holder = Model({ ids: t.json(t.array(t.int())) })

  it.each([
    ['[1, "2"]', new Holder({ ids: [1, 2] })],
    ['[1, "x"]', refused('int_parsing at ids.1')],
    ['[1,', refused('json_invalid at ids')],
    [[1], refused('json_type at ids')],
  ])('reads %o', (ids, expected) => {
    expect(outcome(Holder, { ids })).toEqual(expected)
  })

  it('takes text from code too, unless a string could be the value itself', () => {
    const given = (content, value) => new (Model({ value: t.json(content) }))({ value }).value
    expect(given(t.int(), '1')).toBe(1)
    expect([t.string(), t.enum(['1']), t.unknown(), t.json(t.literal('1'))].map((type) => given(type, '1'))).toEqual([
      '1',
      '1',
      '1',
      '1',
    ])
  })
})
