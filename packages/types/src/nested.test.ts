import { copy, equals } from '@modelcast/core'
import { fromJson, pack, toJson, unpack } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ROUND_TRIP, randomModel, seeded } from '../../../test/random'
import { CATALOGUE } from '../test/catalogue'
import { t } from '.'

function samples(leaves) {
  return randomModel({ ...ROUND_TRIP, leaves }).chain((random) => fc.tuple(fc.constant(random), arbitrary(random.type)))
}

it('reads back random models that hold these types', () => {
  const property = fc.property(samples(Object.fromEntries(CATALOGUE)), ([{ type }, value]) => {
    expect(toJson(fromJson(type, toJson(value)))).toBe(toJson(value))
    expect(toJson(unpack(type, structuredClone(pack(value))))).toBe(toJson(value))
  })
  fc.assert(property, seeded(60))
})

it('copies and packs random models that hold the types with no JSON form', () => {
  const property = fc.property(samples({ file: t.file(), never: t.never().nullable() }), ([{ type }, value]) => {
    expect(equals(copy(value, { deep: true }), value)).toBe(true)
    expect(equals(unpack(type, pack(value)), value)).toBe(true)
  })
  fc.assert(property, seeded(30))
})
