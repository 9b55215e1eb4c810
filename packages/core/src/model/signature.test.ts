import { describe, expect, it } from 'vitest'
import { Model, RootModel, Secret, signature, t } from '../index'

class Address extends Model({}) {}

describe('signature', () => {
  class User extends Model(
    { id: t.int().alias('ID'), tags: t.array(t.string()).default(['a']), key: t.secret().default('hunter2') },
    { extra: 'allow' },
  ) {}

  it('lists the parameters', () => {
    expect(signature(User)).toEqual({
      rest: true,
      parameters: [
        { name: 'id', alias: 'ID', type: 'number', required: true, default: undefined },
        { name: 'tags', alias: undefined, type: 'string[]', required: false, default: ['a'] },
        { name: 'key', alias: undefined, type: 'Secret<string>', required: false, default: expect.any(Secret) },
      ],
    })
  })

  it('prints as the constructor, without a secret', () => {
    expect(`${signature(User)}`).toBe(
      'new User({ id: number, tags?: string[] = ["a"], key?: Secret<string> = …, ...rest })',
    )
    expect(`${signature(class Pets extends RootModel(t.array(Address)) {})}`).toBe('new Pets(root: Address[])')
  })

  const Tree = t.array(t.lazy(() => Tree))

  it.each([
    ['(number | null)[]', t.array(t.int().nullable())],
    ['"a" | 1 | Date', t.union([t.literal('a', 1), t.datetime()])],
    ['[bigint, ...boolean[]]', t.tuple([t.bigint()], { rest: t.boolean() })],
    ['Map<string, Set<Uint8Array>>', t.map(t.uuid(), t.set(t.bytes()))],
    ['Record<string, { "a b"?: unknown }>', t.record(t.object({ 'a b': t.unknown().optional() }))],
    ['…[][]', Tree],
  ])('writes the type %s', (text, field) => {
    expect(signature(Model({ field })).parameters[0].type).toBe(text)
  })
})
