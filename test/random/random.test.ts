import { t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { reaches } from '../../packages/core/src/def/traverse'
import { damaged, ROUND_TRIP, randomModel, randomType, seeded } from './index'

function kindsIn(samples) {
  const kinds = new Set()
  for (const { type } of samples) reaches(type.def, (def) => !kinds.add(def.kind))
  return kinds
}

describe('random types', () => {
  it('are declared rightly, and cover every kind', () => {
    const samples = fc.sample(randomType({ instanceOf: true }), seeded(400))
    for (const { type } of samples) type.safeParse({})
    // A codec is an `encode` around a `transform`.
    const builders = Object.keys(t).map((name) => (name === 'codec' ? 'transform' : name))
    const modifiers = ['optional', 'nullable', 'default', 'check', 'before', 'after', 'encode', 'annotated']
    expect(kindsIn(samples)).toEqual(new Set([...builders, ...modifiers, 'model']))
  })

  it('leave out what is switched off', () => {
    const kinds = kindsIn(fc.sample(randomModel({ ...ROUND_TRIP, callbacks: false, recursion: false }), seeded(100)))
    expect(['secret', 'encode', 'check', 'before', 'after', 'lazy'].filter((kind) => kinds.has(kind))).toEqual([])
  })

  it('print as their declaration', () => {
    expect(fc.stringify(fc.sample(randomModel(), seeded(1))[0])).toMatch(/^Model\(\{ /)
  })
})

describe('damage', () => {
  it('gives other JSON, and leaves the original alone', () => {
    const text = '{"a":[1,2,{"b":"c"}],"d":null}'
    const document = JSON.parse(text)
    const samples = fc.sample(damaged(document), seeded(100))
    expect(samples.map((sample) => JSON.parse(JSON.stringify(sample)))).toEqual(samples)
    expect(samples.filter((sample) => JSON.stringify(sample) !== text).length).toBeGreaterThan(samples.length * 0.8)
    expect(JSON.stringify(document)).toBe(text)
  })
})
