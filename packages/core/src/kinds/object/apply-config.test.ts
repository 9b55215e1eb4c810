import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('default options in a config', () => {
  it('reach every such type in the fields, where its own options win', () => {
    const Tree = t.union([t.string(), t.array(t.lazy(() => Tree))])
    const type = t.object(
      { a: t.string().optional(), tree: Tree, own: t.string({ trim: false, case: 'upper' }) },
      { strings: { trim: true, case: 'lower' } },
    )
    expect(type.parse({ a: ' A', tree: [[' B']], own: ' c' })).toEqual({ a: 'a', tree: [['b']], own: ' C' })
  })

  it('stop at nested models and custom types', () => {
    const custom = t.custom({ from: t.string(), is: Array.isArray, decode: (text) => [text], encode: String })
    const type = t.object({ inner: t.object({ s: t.string() }), custom }, { strings: { trim: true } })
    expect(type.parse({ inner: { s: ' a' }, custom: ' b' })).toEqual({ inner: { s: ' a' }, custom: [' b'] })
  })

  it('do not stick to a type that another model shares', () => {
    const s = t.string()
    expect([t.object({ s }, { strings: { trim: true } }).parse({ s: ' ' }).s, s.parse(' ')]).toEqual(['', ' '])
  })

  it('cover ints, numbers and bytes', () => {
    const config = { numbers: { min: 0, allowInfNan: true }, bytes: { encoding: 'hex' } }
    const type = t.object({ i: t.int(), n: t.number(), b: t.bytes() }, config)
    expect(type.parse({ i: 0, n: Infinity, b: 'ff' })).toEqual({ i: 0, n: Infinity, b: Uint8Array.of(255) })
    expect(issuesOf(type, { i: -1, n: -1, b: '' })).toEqual(['greater_than_equal at i', 'greater_than_equal at n'])
  })
})

describe('coerceNumbersToString', () => {
  const type = t.object({ s: t.string() }, { coerceNumbersToString: true })

  it.each([
    [1.5, { s: '1.5' }],
    [7n, { s: '7' }],
    [true, refused('string_type at s')],
    [NaN, refused('string_type at s')],
  ])('reads %o as %o', (s, expected) => {
    expect(outcome(type, { s })).toEqual(expected)
  })

  it('gives way to strict', () => {
    expect(issuesOf(type, { s: 1 }, { strict: true })).toEqual(['string_type at s'])
  })
})
