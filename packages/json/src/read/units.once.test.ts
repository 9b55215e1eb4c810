import { describe, expect, it } from 'vitest'
import { copyUnits, dropLongCopy, unitAt } from './units'

const codesOf = (text) => [...Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)), 0]

function copyOf(text) {
  copyUnits(text)
  const units = Array.from({ length: text.length + 1 }, (_, at) => unitAt(at))
  dropLongCopy()
  return units
}

describe("a copy of a text's units", () => {
  it('ends in a zero at any length, after a longer text too', () => {
    for (const length of [2 ** 20 + 1, 2 ** 20, 2 ** 20 - 1, 3, 0]) {
      const text = 'abc'.repeat(length).slice(0, length)
      expect(copyOf(text).join()).toBe(codesOf(text).join())
    }
  })

  it('keeps every character apart from the ASCII one with the same low byte', () => {
    const text = 'é\u0122😀\ud800'
    expect(copyOf(text)).toEqual(codesOf(text))
  })
})
