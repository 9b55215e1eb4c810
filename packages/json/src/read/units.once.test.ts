import { describe, expect, it } from 'vitest'
import { unitsOf } from './units'

const codesOf = (text) => [...Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)), 0]
const copyOf = (text) => [...unitsOf(text).subarray(0, text.length + 1)]

describe("a copy of a text's units", () => {
  it('ends in a zero at any length, after a longer text too', () => {
    for (const length of [2 ** 16 + 1, 2 ** 16, 2 ** 16 - 1, 3, 0]) {
      const text = 'abc'.repeat(length).slice(0, length)
      expect(copyOf(text)).toEqual(codesOf(text))
    }
  })

  it('keeps every character apart from the ASCII one with the same low byte', () => {
    const text = 'é\u0122😀\ud800'
    expect(copyOf(text)).toEqual(codesOf(text))
  })
})
