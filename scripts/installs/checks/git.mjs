import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { run } from '../command.mjs'
import { bundleWith, compileConsumer, runCorpus, useBothWays, useMini } from '../consume.mjs'
import { inSandbox, project, projectWith } from '../sandbox.mjs'
import { snapshotInto } from '../workspace.mjs'

const LIST_EXPORTS = `const { t, ...rest } = require('modelcast')
const entries = [rest, t, require('modelcast/t'), require('modelcast/mini')]
console.log(entries.map((entry) => Object.keys(entry).sort()).join('\\n'))`

const SHAKEN = [
  "import { Model, int } from 'modelcast/mini'",
  "import { Model } from 'modelcast'; import { int } from 'modelcast/t'",
]

it('an install from git works, has types, and exports and bundles as the umbrella does', async () => {
  const repository = inSandbox('repository')
  await snapshotInto(repository)
  const fromGit = await project('from-git', [`git+${pathToFileURL(repository)}`])
  await useBothWays(fromGit, 'modelcast')
  await useMini(fromGit)
  await run(fromGit, process.execPath, 'mixed.mjs')
  await runCorpus(fromGit, [process.execPath])
  await compileConsumer(fromGit, { version: '6.0.3', resolution: 'nodenext', exact: true })
  /** @type {(cwd: string) => Promise<string>} */
  const exportsIn = (cwd) => run(cwd, process.execPath, '-e', LIST_EXPORTS)
  const fromTarballs = await projectWith('modelcast')
  expect(await exportsIn(fromGit)).toBe(await exportsIn(fromTarballs))
  for (const imports of SHAKEN) {
    const { length } = await bundleWith(fromTarballs, imports)
    expect((await bundleWith(fromGit, imports)).length).toBeLessThan(length * 1.01)
  }
})
