import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { bundleSize, PROGRAMS } from '../benchmarks/src/workloads/bundle'

const sizeOf = (name, bundler) =>
  bundleSize(PROGRAMS[name], fileURLToPath(new URL('../benchmarks', import.meta.url)), bundler)

describe('the bundle of a four-field model, minified and gzipped', () => {
  // The aims are 12 kB and 30 kB, and docs/performance.md says why they are missed. Lower these figures with the sizes.
  it.each([
    ['mini', 'esbuild', 18.5],
    ['mini', 'rollup', 18.5],
    ['core', 'esbuild', 47.2],
  ])('grows no larger than it is, for %s under %s', async (name, bundler, bound) => {
    expect(await sizeOf(name, bundler)).toBeLessThan(bound)
  })

  it('is at most 1 kB larger through the umbrella', async () => {
    expect((await sizeOf('default')) - (await sizeOf('core'))).toBeLessThan(1)
  })
})
