import { describe, expect, it } from 'vitest'
import { construct, copy, dump, Model, Secret, t } from '../index'

const FROZEN = { frozen: true }
class Visit extends Model({ at: t.datetime(), notes: t.unknown() }) {}
const guarded = t.object({ list: t.array(t.int()) }, { validateAssignment: true })

/** Changes all that can be reached from a value. */
function spoil(value) {
  if (typeof value !== 'object' || value === null) return
  if (value instanceof Date) return void value.setTime(99)
  if (value instanceof Uint8Array) return void value.fill(99)
  if (value instanceof Secret) return spoil(value.reveal())
  for (const part of value.values?.() ?? Object.values(value)) spoil(part)
  if (Array.isArray(value)) value.push(99)
  else if (value.clear) value.clear()
  else for (const key of Object.keys(value)) Reflect.deleteProperty(value, key)
}

describe('a frozen instance', () => {
  const kept = new WeakMap()
  const givingBack = t
    .array(t.int())
    .before((input) => kept.set(givingBack, input) && input)
    .after(() => kept.get(givingBack))

  describe.each([
    ['parse', (Holder, value) => Holder.parse({ value })],
    ['new', (Holder, value) => new Holder({ value })],
    ['construct', (Holder, value) => construct(Holder, { value })],
    ['copy', (Holder, value) => copy(construct(Holder, {}), { update: { value } })],
  ])('that %s made', (_, build) => {
    it.each([
      ['arrays of Dates', t.array(t.array(t.datetime())), () => [[new Date(1)]]],
      ['a record of bytes', t.record(t.bytes()), () => ({ a: Uint8Array.of(1) })],
      ['a tuple', t.tuple([t.array(t.int())]), () => [[1]]],
      ['a map of sets', t.map(t.int(), t.set(t.datetime())), () => new Map([[1, new Set([new Date(1)])]])],
      ['an object with extras', t.object({}, { extra: 'allow' }), () => ({ other: [1] })],
      ['an object that validates assignment', guarded, () => ({ list: [1] })],
      ['anything', t.unknown(), () => ({ list: [{ at: new Date(1) }] })],
      ['a secret', t.secret(t.unknown()), () => new Secret([1])],
      ['what a hook returns', givingBack, () => [1]],
      ['an unfrozen model', Visit, () => new Visit({ at: new Date(1), notes: [1] })],
    ])('does not change with its input, which it leaves unfrozen: %s', (_, type, inputOf) => {
      class Holder extends Model({ value: type }, FROZEN) {}
      for (let use = 0; use < 2; use++) {
        const input = inputOf()
        const holder = build(Holder, input)
        expect(Object.isFrozen(input)).toBe(false)
        spoil(input)
        expect(dump(holder, { revealSecrets: true })).toEqual(dump({ value: inputOf() }, { revealSecrets: true }))
      }
    })
  })

  it('has its own Dates inside an unfrozen model that the parse built', () => {
    const at = new Date(1)
    const { visit } = Model({ visit: Visit }, FROZEN).parse({ visit: { at, notes: [at] } })
    at.setTime(2)
    expect([visit.notes[0].getTime(), Object.isFrozen(visit), Object.isFrozen(visit.notes)]).toEqual([1, false, false])
  })

  it("shares a frozen model, and under instances: 'keep' any model", () => {
    const Inner = Model({}, FROZEN)
    const [inner, visit] = [new Inner(), new Visit({ at: new Date(1), notes: 0 })]
    expect(Model({ inner: t.array(Inner) }, FROZEN).parse({ inner: [inner] }).inner[0]).toBe(inner)
    expect(Model({ visit: Visit }, { ...FROZEN, instances: 'keep' }).parse({ visit }).visit).toBe(visit)
  })

  it('holds the very arrays, records and objects that the parser built, frozen', () => {
    const built = []
    const noted = (type) => type.check((value) => built.push(value) > 0)
    const Holder = Model({ rows: noted(t.array(noted(t.record(noted(t.object({ id: t.int() })))))) }, FROZEN)
    const input = { rows: [{ a: { id: 1 } }] }
    // The first instance of a class is built with more care.
    Holder.parse(input)
    for (const build of [() => Holder.parse(input), () => new Holder(input)]) {
      built.length = 0
      const { rows } = build()
      for (const [index, part] of [rows[0].a, rows[0], rows].entries()) {
        expect([part === built[index], Object.isFrozen(part)]).toEqual([true, true])
      }
    }
  })

  it('does not copy a recursive frozen object again at each level', () => {
    const built = []
    const chain = t.object({ next: t.lazy(() => chain).optional() }, FROZEN).check((link) => built.push(link) > 0)
    expect(chain.parse({ next: { next: {} } }).next.next).toBe(built[0])
  })

  it('refuses assignment to an object inside it that validates assignment', () => {
    const { value } = Model({ value: guarded }, FROZEN).parse({ value: { list: [] } })
    expect(() => Object.assign(value, { list: [1] })).toThrow(TypeError)
    expect(() => value.list.push(1)).toThrow(TypeError)
  })
})
