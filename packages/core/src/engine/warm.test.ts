import { describe, expect, it } from 'vitest'
import { DefinitionError, Model, t } from '../index'

// The first parse builds the type's code, so only later ones can take the path that has no state.
function warmed(type, input) {
  for (let round = 0; round < 20; round++) type.parse(input)
  return type
}

const codesOf = (result) => result.issues?.map(({ code, path }) => [code, ...path])

describe('a type that has parsed valid input many times', () => {
  class Size extends Model({ amount: t.number() }) {}
  class Box extends Model({ name: t.string(), size: Size.nullable(), inner: Size.optional() }) {}
  const box = { name: 'a', size: { amount: 1.5 } }

  it('still builds instances, converts and refuses', () => {
    warmed(Box, box)
    expect(Box.parse(box)).toStrictEqual(new Box(box))
    expect(Object.keys(Box.parse({ name: 'a', size: null, other: 1 }))).toEqual(['name', 'size'])
    expect(Box.parse({ ...box, inner: { amount: '2' } }).inner).toStrictEqual(new Size({ amount: 2 }))
    expect(codesOf(Box.safeParse({ name: 'a' }))).toEqual([['missing', 'size']])
    expect(codesOf(Box.safeParse({ ...box, inner: null }))).toEqual([['model_type', 'inner']])
  })

  it('still obeys the options of a call', () => {
    warmed(Box, box)
    expect(codesOf(Box.safeParse({ ...box, other: 1 }, { extra: 'forbid' }))).toEqual([['extra_forbidden', 'other']])
    expect(codesOf(Box.safeParse(box, { maxDepth: 1 }))).toEqual([['recursion_loop', 'size']])
  })

  it('is not taken for its subclass', () => {
    warmed(Box, box)
    class Crate extends Box {}
    expect(warmed(Crate, box).parse(box).constructor).toBe(Crate)
    expect(Box.parse(box).constructor).toBe(Box)
  })

  it('still refuses input past the limit on depth', () => {
    let [type, input] = [t.object({ leaf: t.int() }), { leaf: 1 }]
    for (let level = 0; level < 300; level++) [type, input] = [t.object({ next: type.nullable() }), { next: input }]
    expect(warmed(type, { next: null }).safeParse(input).issues[0].code).toBe('recursion_loop')
  })

  it('still gives an issue for a cycle that it would freeze', () => {
    const cycle = []
    cycle.push(cycle)
    const Frozen = warmed(Model({ value: t.unknown() }, { frozen: true }), { value: 1 })
    expect(Frozen.safeParse({ value: cycle }).issues[0].code).toBe('recursion_loop')
  })
})

describe.each(['a', 'a tag of more than ten characters'])('a union, much used, with the tag %j', (tag) => {
  class First extends Model({ kind: t.literal(tag), size: t.int() }) {}
  class Second extends Model({ kind: t.enum(['b', 'c']) }) {}
  const union = warmed(t.union([First, Second], { discriminator: 'kind' }), { kind: 'b' })

  it('picks the member', () => {
    expect(union.parse({ kind: tag, size: 1 })).toStrictEqual(new First({ kind: tag, size: 1 }))
    expect(union.parse({ kind: 'c', size: 1 })).toStrictEqual(new Second({ kind: 'c' }))
  })

  it('refuses what has no tag of its own', () => {
    class Foreign {
      get kind() {
        throw new Error('unreadable')
      }
    }
    const inputs = [null, 'b', { kind: 'd' }, new Foreign(), Object.create({ kind: 'b' })]
    expect(inputs.map((input) => union.safeParse(input).issues[0].code)).toEqual([
      'model_attributes_type',
      'model_attributes_type',
      'union_tag_invalid',
      'model_attributes_type',
      'model_attributes_type',
    ])
  })
})

it('shows a wrong declaration in any member of a tagged union at the first parse', () => {
  const untagged = t.union([Model({ a: t.int() }), Model({ b: t.int() })], { discriminator: 'kind' })
  const members = [Model({ kind: t.literal('a') }), Model({ kind: t.literal('b'), inner: untagged })]
  expect(() => t.union(members, { discriminator: 'kind' }).parse({ kind: 'a' })).toThrow(DefinitionError)
})
