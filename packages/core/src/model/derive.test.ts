import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf } from '../../../../test/outcomes'
import { fieldsSet, Model, t } from '../index'

class Span extends Model(
  { from: t.int().default(0), to: t.int().alias('until'), note: t.string().optional() },
  { extra: 'forbid', messages: { missing: 'Needed', int_type: 'Whole' }, metadata: { table: 'spans', v: 1 } },
).rule(['from', 'to'], ({ from, to }) => from <= to, { code: 'order' }) {
  static unit = 'day'
  width() {
    return this.to - this.from
  }
}

describe('extend', () => {
  class Trip extends Span.extend(
    { place: t.string(), note: t.string(), to: t.int({ max: 9 }) },
    { messages: { missing: 'Say' }, metadata: { v: 2 } },
  ) {}
  const input = { until: 5, note: 'a', place: 'b' }

  it('inherits methods and statics, and keeps a redeclared field in its place, under its alias', () => {
    const trip = Trip.parse(input)
    expect([trip instanceof Span, trip.width(), Trip.unit]).toEqual([true, 5, 'day'])
    expect(Object.keys(trip.toJSON())).toEqual(['from', 'until', 'note', 'place'])
  })

  it('inherits rules and config', () => {
    expect(issuesOf(Trip, { ...input, from: 6, other: 1 })).toEqual(['extra_forbidden at other', 'order'])
  })

  it('merges messages and metadata entry by entry', () => {
    expect(Trip.safeParse({ until: null, note: 'a' }).issues.map(({ message }) => message)).toEqual(['Whole', 'Say'])
    expect(Trip.def.config.metadata).toEqual({ table: 'spans', v: 2 })
  })

  it('changes the child only', () => {
    expect(issuesOf(Trip, { until: 10, place: 'b' })).toEqual(['less_than_equal at until', 'missing at note'])
    expect(Span.parse({ until: 10 }).constructor).toBe(Span)
    expect(Span.def.config.metadata.v).toBe(1)
  })

  it("takes another model's fields and rules, and runs a shared rule once", () => {
    const Both = Model({ id: t.int() }).extend(Span).extend(Trip)
    expect(issuesOf(Both, { ...input, from: 6 })).toEqual(['missing at id', 'order'])
  })
})

describe('pick and omit', () => {
  it('give a base without the methods, with the config', () => {
    const End = Span.pick('to')
    expect([End.parse({ until: 1 }).width, End.parse({ until: 1 }) instanceof Span]).toEqual([undefined, false])
    expect(issuesOf(End, { until: 1, from: 2 })).toEqual(['extra_forbidden at from'])
  })

  it('keep the rules whose fields remain', () => {
    expect(issuesOf(Span.omit('note'), { until: -1 })).toEqual(['order'])
    expect(issuesOf(Span.pick('to', 'from'), { until: -1 })).toEqual(['order'])
    expect(issuesOf(Span.omit('from'), { until: -1 })).toEqual([])
    expect(issuesOf(Span.rule(() => false).omit('note'), { until: 1 })).toEqual([])
  })

  it('refuse a name that is no field', () => {
    expect(definitionProblem(() => Span.omit('age'))).toBe('Span has no field "age" to omit.')
  })
})

describe('partial', () => {
  const Patch = Span.partial()

  it('fills no default', () => {
    expect([Object.keys(Patch.parse({})), fieldsSet(Patch.parse({})).size]).toEqual([[], 0])
  })

  it('still validates, and runs a rule once its fields are supplied', () => {
    expect(issuesOf(Patch, { note: null, until: -1 })).toEqual(['string_type at note'])
    expect(issuesOf(Patch, { from: 0, until: -1 })).toEqual(['order'])
  })
})

describe('names that are given as keys', () => {
  class User extends Model({ id: t.int(), name: t.string() }) {}

  it('are picked and omitted', () => {
    const bases = [User.pick({ id: true }), User.omit({ id: true }), User.pick({ id: true, name: false })]
    expect(bases.map(({ fields }) => Object.keys(fields))).toEqual([['id'], ['name'], ['id']])
    expect(() => User.omit({ age: true })).toThrow('User has no field "age" to omit.')
  })
})
