import { fromJson, toJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf } from '../../../../../test/outcomes'
import { Model, t } from '../../index'

describe("a union's fallback", () => {
  class Cat extends Model({ kind: t.literal('cat').default('cat'), lives: t.int() }) {}
  class Other extends Model({ kind: t.string().optional() }, { extra: 'allow' }) {}
  const Pet = t.union([Cat], { discriminator: 'kind', fallback: Other })

  it.each([
    [{ kind: 'cat', lives: 9 }, Cat],
    [{ kind: 'eel', volts: 600 }, Other],
    [{ lives: 9 }, Other],
  ])('takes a tag that is absent or unknown: %j', (input, member) => {
    const text = JSON.stringify(input)
    for (const pet of [Pet.parse(input), fromJson(Pet, text)])
      expect([pet.constructor, toJson(pet, { type: Pet })]).toEqual([member, text])
  })

  it('takes neither a known tag nor what is no object', () => {
    expect([{ kind: 'cat' }, 1].flatMap((input) => issuesOf(Pet, input))).toEqual([
      'missing at lives',
      'model_attributes_type',
    ])
  })

  it('may be one of the members', () => {
    expect(t.union([Cat], { discriminator: 'kind', fallback: Cat }).parse({ lives: 1 })).toBeInstanceOf(Cat)
  })

  it('needs a discriminator', () => {
    expect(definitionProblem(() => t.union([Cat], { fallback: Other }).parse({}))).toContain('needs a discriminator')
  })
})
