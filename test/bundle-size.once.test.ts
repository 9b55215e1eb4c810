import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { bundleSize, PROGRAMS } from '../benchmarks/src/workloads/bundle'

const sizeOf = (name) => bundleSize(PROGRAMS[name], fileURLToPath(new URL('../benchmarks', import.meta.url)))

describe('the bundle of a four-field model, minified and gzipped', () => {
  // The aim is 15 kB, and docs/performance.md says why it is missed. Lower this figure with the size; never raise it.
  it('grows no larger than it is', async () => {
    expect(await sizeOf('@modelcast/core')).toBeLessThan(34.5)
  })

  it('is at most 1 kB larger through the umbrella', async () => {
    expect((await sizeOf('modelcast')) - (await sizeOf('@modelcast/core'))).toBeLessThan(1)
  })
})
