import { describe, expect, it } from 'vitest'
import { issuesOf, thrownIssues } from '../../../../../../test/outcomes'
import { Model, t } from '../../../index'

const fields = { from: t.int().alias('start'), to: t.int().alias('end'), note: t.string().optional() }
const ordered = ({ from, to }) => from <= to || 'The end is before the start'

describe('a rule', () => {
  const Span = Model(fields).rule(['from', 'to'], ordered, { at: 'to', code: 'order' })

  it('gets parsed values, and reports at the key that was sent', () => {
    expect(issuesOf(Span, { start: '9', end: '10' })).toEqual([])
    expect(Span.safeParse({ start: 2, end: '1' }).issues).toEqual([
      { code: 'order', path: ['end'], message: 'The end is before the start', input: '1', params: {} },
    ])
  })

  it('runs though other fields failed, and its issue stands in field order', () => {
    expect(issuesOf(Span, { start: 2, end: 1, note: 5 })).toEqual(['order at end', 'string_type at note'])
  })

  it('waits when one of its own fields failed', () => {
    expect(issuesOf(Span, { start: 2 })).toEqual(['missing at end'])
  })

  it('gets only its fields, with their defaults', () => {
    const seen = []
    const type = t.object({ a: t.int().default(1), b: t.int().optional(), c: t.int() })
    type.rule(['a', 'b'], (values) => seen.push(values) > 0).parse({ c: 3 })
    expect(seen).toStrictEqual([{ a: 1 }])
  })

  it('without a list waits for all fields, and is about the whole model', () => {
    const Whole = Model(fields).rule(ordered)
    expect(issuesOf(Whole, { start: 2, end: 1, note: 5 })).toEqual(['string_type at note'])
    expect(issuesOf(t.array(Whole), [{ start: 2, end: 1 }])).toEqual(['value_error at 0'])
  })

  it('can choose its place through ctx.fail, by field name', () => {
    const Placed = Model(fields).rule((_, ctx) => ctx.fail('No', { path: ['from', 0] }))
    expect(issuesOf(Placed, { start: 1, end: 1 })).toEqual(['value_error at start.0'])
  })

  it('runs beside the others, for the constructor too, and leaves its parent alone', () => {
    const Stricter = Span.rule(['from'], ({ from }) => from < 2, { at: 'from' })
    expect(thrownIssues(() => new Stricter({ from: 2, to: 1 }))).toEqual(['value_error at from', 'order at to'])
    expect(issuesOf(Span, { start: 2, end: 2 })).toEqual([])
  })
})
