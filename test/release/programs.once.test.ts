import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { PUBLIC_ENTRIES } from '../entries'
import { declaredExports } from '../exports'
import { buildPrograms } from '../programs'
import { RELEASES, recorded } from './releases'

/** What a program may print. A message of another length can change how `console.log` quotes it and wraps its line. */
function patternFor(output) {
  const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  if (!output.includes('<message>')) return new RegExp(`^${literally(output)}$`)
  const parts = output.split(/['"`]?<message>['"`]?/).map((part) => literally(part).replace(/\s+/g, '\\s+'))
  return new RegExp(`^${parts.join('.+')}$`)
}

describe.each(RELEASES)('of release %s', (release) => {
  it('every export still exists', () => {
    const today = declaredExports(PUBLIC_ENTRIES)
    const lost = Object.entries(recorded(release, 'exports')).flatMap(([specifier, { values, types }]) => {
      const now = today[specifier] ?? { values: [], types: [] }
      return [
        ...values.filter((name) => !now.values.includes(name)),
        ...types.filter((name) => !now.types.includes(name) && !now.values.includes(name)),
      ].map((name) => `${specifier}: ${name}`)
    })
    expect(lost).toEqual([])
  })

  describe("the manual's programs", () => {
    const manual = recorded(release, 'manual')
    let programs = null
    beforeAll(async () => {
      programs = await buildPrograms(new Map(manual.map(({ name, code }) => [name, code.join('\n')])))
    })
    afterAll(() => programs.remove())

    it('compile', async () => {
      expect(await programs.compilerErrors()).toBe('')
    })

    it.concurrent.each(manual)('print the same: $name', async ({ name, output }) => {
      expect((await programs.run(name)).stdout).toMatch(patternFor(output.join('\n')))
    })
  })
})
