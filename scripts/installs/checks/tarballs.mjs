import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { run } from '../command.mjs'
import { useBothWays, useMini } from '../consume.mjs'
import { projectWith } from '../sandbox.mjs'
import { manifestIn, PACKAGES, ROOT } from '../workspace.mjs'

it.each(PACKAGES)('%s works from its tarball, with only what it needs', async (folder) => {
  const { name } = manifestIn(ROOT, 'packages', folder)
  const project = await projectWith(folder)
  const installed = join(project, 'node_modules', name)
  expect(readdirSync(installed)).toEqual(expect.arrayContaining(['README.md', 'LICENSE']))
  // npm publishes a scoped package as private, unless it is told otherwise.
  if (name.startsWith('@')) expect(manifestIn(installed).publishConfig).toEqual({ access: 'public' })
  await useBothWays(project, name)
})

it('modelcast/mini works by itself', async () => {
  await useMini(await projectWith('modelcast'))
})

it('the ESM and CommonJS builds mix', async () => {
  await run(await projectWith('modelcast'), process.execPath, 'mixed.mjs')
})
