import { describe, it } from 'vitest'
import { compileConsumer } from '../consume.mjs'
import { project, specsFor } from '../sandbox.mjs'
import { PACKAGES } from '../workspace.mjs'

const LIBRARIES = PACKAGES.filter((name) => name !== 'typecheck' && name !== 'cli')

describe.each(['5.9.3', '6.0.3', '7.1.2'])('TypeScript %s', (version) => {
  describe.each(/** @type {const} */ (['nodenext', 'bundler']))('with %s', (resolution) => {
    it.each([false, true])('compiles a program, with exactOptionalPropertyTypes: %s', async (exact) => {
      const typed = await project('typed', await specsFor(...LIBRARIES))
      await compileConsumer(typed, { version, resolution, exact, others: ['subpackages'] })
    })
  })

  it('compiles a program for each host', async () => {
    const typed = await project('typed', await specsFor(...LIBRARIES))
    await compileConsumer(typed, {
      version,
      resolution: 'nodenext',
      exact: false,
      others: ['hosts'],
      skipLibCheck: true,
    })
  })
})
