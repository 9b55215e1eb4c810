import { copy, dump, equals, Model, t, typeOf } from '@modelcast/core'
import { freeze, hash } from '@modelcast/frozen'
import { encoder, encoders, fromJson, pack, toJson, unpack } from '@modelcast/json'
import { jsonSchema } from '@modelcast/json-schema'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { adapt, adapted, Dataclass } from './index'

function plainClass() {
  return class Plain {
    constructor(at, next) {
      this.at = at
      this.next = next
    }
  }
}

const FAMILIES = {
  model: (fields, config) => class extends Model(fields, config) {},
  dataclass: (fields, config) => class extends Dataclass(fields, { ...config, positional: ['at'] }) {},
  adapter: (fields, config) => adapt(plainClass(), fields, config),
  decorated(fields, config) {
    @adapted(fields, config)
    class Decorated extends plainClass() {}
    return Decorated
  },
}

const names = Object.keys(FAMILIES)
const pairs = names.flatMap((outer) => names.map((inner) => [outer, inner]))

const AT = '2032-06-21T12:00:00.000Z'
const wire = { when: AT, next: { when: AT, next: { when: AT } } }

describe.each(pairs)('%s and %s, each inside the other', (outer, inner) => {
  const at = t.datetime().alias('when')
  const Inner = FAMILIES[inner]({ at, next: t.lazy(() => Outer).optional() }, { id: 'Inner' })
  const Outer = FAMILIES[outer]({ at, next: typeOf(Inner).optional() }, { id: 'Outer' })
  const type = typeOf(Outer)

  it('parse, with paths through both', () => {
    const value = type.parse(wire)
    expect([value instanceof Outer, value.next instanceof Inner, value.next.next instanceof Outer]).not.toContain(false)
    expect(type.safeParse({ when: AT, next: { when: AT, next: {} } }).issues[0].path).toEqual(['next', 'next', 'when'])
  })

  it('are dumped and written, with encoders', () => {
    const value = type.parse(wire)
    const date = new Date(AT)
    expect(dump(value)).toStrictEqual({ at: date, next: { at: date, next: { at: date } } })
    expect(JSON.parse(toJson(value))).toEqual(wire)
    expect(
      toJson(value, {
        encoders: encoders(
          encoder(Date, () => 0),
          encoder(Inner, () => 'inner'),
        ),
      }),
    ).toBe('{"when":0,"next":"inner"}')
  })

  it('have a JSON Schema', () => {
    const schema = jsonSchema(Outer)
    expect(schema.$defs.Inner).toMatchObject({ type: 'object', required: ['when'] })
    expect(schema.$defs.Inner.properties.next.$ref).toMatch(/^#/)
  })

  it('come back equal, with an equal hash, from every sort of copy', () => {
    fc.assert(
      fc.property(arbitrary(type), (value) => {
        const copies = [copy(value, { deep: true }), fromJson(type, toJson(value)), unpack(type, pack(value))]
        for (const counterpart of copies) {
          expect([counterpart instanceof Outer, counterpart.at === value.at, equals(counterpart, value)]).toEqual([
            true,
            false,
            true,
          ])
          expect(hash(freeze(counterpart))).toBe(hash(freeze(value)))
        }
        expect(equals(value, copy(value, { update: { at: new Date(value.at.getTime() ^ 1) } }))).toBe(false)
      }),
      seeded(10),
    )
  })
})
