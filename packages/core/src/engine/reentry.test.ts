import { describe, expect, it } from 'vitest'
import { Model, t } from '../index'

// Enough calls for a type to be compiled.
const ROUNDS = 20

describe('one parse leaves nothing to the next', () => {
  it('when a callback parses the same type, whether that fails or not', () => {
    const seen = []
    class Node extends Model({
      before: t.int(),
      inner: t.unknown().check((inner) => seen.push(inner && Node.safeParse(inner).issues?.length) > 0),
      after: t.int(),
    }) {}
    const node = (before, inner, after) => ({ before, inner, after })
    for (let round = 0; round < ROUNDS; round++) {
      expect(Node.safeParse(node(1, node('a', null, 'b'), 1)).success).toBe(true)
      expect(Node.safeParse(node('a', node(1, null, 1), 'b')).issues.map(({ path }) => path)).toEqual([
        ['before'],
        ['after'],
      ])
      expect(Node.safeParse(node(1, null, 1)).success).toBe(true)
      expect(seen.splice(0)).toEqual([null, 2, null, undefined, null])
    }
  })

  it('when a callback throws after an issue was found', () => {
    const crash = (n) => n !== 0 || undefined.boom
    class Pair extends Model({ a: t.int(), b: t.int().check(crash) }) {}
    for (let round = 0; round < ROUNDS; round++) {
      expect(() => Pair.parse({ a: 'x', b: 0 })).toThrow(TypeError)
      expect(Pair.safeParse({ a: 1, b: 'x' }).issues.map(({ path }) => path)).toEqual([['b']])
      expect(Pair.parse({ a: 1, b: 1 }).b).toBe(1)
    }
  })

  it('when an input that a recursive union has seen is changed and parsed again', () => {
    const Tree = t.union([t.int(), t.array(t.lazy(() => Tree))])
    const input = [[0]]
    for (let round = 0; round < ROUNDS; round++) {
      input[0][0] = round
      expect(Tree.parse(input)).toEqual([[round]])
    }
  })
})
