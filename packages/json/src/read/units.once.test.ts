import { afterEach, describe, expect, it, vi } from 'vitest'

const codesOf = (text) => [...Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)), 0]

/** The module as a platform loads it, with a shared space of its own. */
async function load(hasBuffer) {
  vi.resetModules()
  const { unitsOf } = await import('./units')
  return (text) => {
    if (!hasBuffer) vi.stubGlobal('Buffer', undefined)
    const units = unitsOf(text)
    vi.unstubAllGlobals()
    return units && [...units.subarray(0, text.length + 1)]
  }
}

afterEach(() => vi.unstubAllGlobals())

describe("a text's units", () => {
  it.each([true, false])('end in a zero at any length, after a longer text too (Buffer: %s)', async (hasBuffer) => {
    const unitsOf = await load(hasBuffer)
    for (const length of [2 ** 16 + 1, 2 ** 16, 2 ** 16 - 1, 3, 0]) {
      const text = 'abc'.repeat(length).slice(0, length)
      expect(unitsOf(text)).toEqual(codesOf(text))
    }
  })

  it('keep every character apart from the ASCII one with the same low byte', async () => {
    const text = 'é\u0122😀\ud800'
    expect((await load(true))(text)).toEqual(codesOf(text))
    expect((await load(false))(text)).toBeUndefined()
  })
})
