import { fromJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../test/outcomes'
import { Model, t, toSnake } from '../index'

function twice(value, ctx) {
  ctx.report('First', { code: 'first' })
  ctx.report('Second', { code: 'second', path: ['n'], params: { n: 1 } })
  return value
}

describe('ctx.report', () => {
  const fields = { n: t.int() }

  it.each([
    ['a check', t.object(fields).check((_, ctx) => twice(true, ctx))],
    ['before', t.object(fields).before(twice)],
    ['after', t.object(fields).after(twice)],
    ['prepare', t.object(fields, { prepare: twice })],
  ])('adds issues and goes on in %s', (_, type) => {
    expect(issuesOf(t.array(type), [{ n: 1 }, { n: 1 }])).toEqual([
      'first at 0',
      'second at 0.n',
      'first at 1',
      'second at 1.n',
    ])
  })

  it("comes before a rule's own verdict, in field order", () => {
    const type = Model(fields).rule((_, ctx) => twice('Third', ctx))
    expect(type.safeParse({ n: 1 }).issues.map(({ message }) => message)).toEqual(['Second', 'First', 'Third'])
  })
})

describe('ctx.parse', () => {
  const Inner = t.object({ at: t.datetime(), key: t.secret(t.int()).optional() })
  const Outer = Model({ data: t.unknown().after((data, ctx) => ctx.parse(Inner, data.inner, { path: ['inner'] })) })

  it("gives the value, or makes its issues this value's", () => {
    expect(Outer.parse({ data: { inner: { at: 0 } } }).data).toEqual({ at: new Date(0) })
    const { issues } = Outer.safeParse({ data: { inner: { key: 'hunter2' } } })
    expect(issues.map(({ path }) => path.join('.'))).toEqual(['data.inner.at', 'data.inner.key'])
    expect(JSON.stringify(issues)).not.toContain('hunter2')
  })

  it("has the call's options", () => {
    const input = { data: { inner: { at: '2032-06-21T12:00:00Z' } } }
    expect(issuesOf(Outer, input, { strict: true })).toEqual(['datetime_type at data.inner.at'])
    expect(fromJson(Outer, JSON.stringify(input), { strict: true }).data.at).toBeInstanceOf(Date)
  })

  it("has the call's limit on depth", () => {
    const Chain = t.object({ next: t.unknown().after((next, ctx) => ctx.parse(Chain, next)) })
    const cycle = {}
    cycle.next = cycle
    expect(Chain.safeParse(cycle).issues.map(({ code }) => code)).toEqual(['recursion_loop'])
  })
})

describe("a rule's at", () => {
  class Line extends Model({ skuCode: t.string() }, { aliasGenerator: toSnake }) {}
  const Order = Model({ orderLines: t.array(Line) }, { aliasGenerator: toSnake }).rule(() => false, {
    at: ['orderLines', 0, 'skuCode'],
  })

  it('may be a path by field name, which the issue has in the keys that were sent', () => {
    expect(issuesOf(Order, { order_lines: [{ sku_code: 'a' }] })).toEqual(['value_error at order_lines.0.sku_code'])
    expect(issuesOf(Order, { orderLines: [{ skuCode: 'a' }] }, { byAlias: false })).toEqual([
      'value_error at orderLines.0.skuCode',
    ])
  })
})
