import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'
import { run } from '../command.mjs'
import { snapshotInto } from '../workspace.mjs'
import { runCorpus } from './runtimes.mjs'
import { useBothWays } from './tarballs.mjs'
import { compileConsumer } from './typescript.mjs'

const LIST_EXPORTS = `const { t, ...rest } = require('modelcast')
console.log(Object.keys(rest).sort(), Object.keys(t).sort(), Object.keys(require('modelcast/t')).sort())`

/** @type {import('../sandbox.mjs').Check[]} */
export const gitChecks = [
  {
    name: 'git',
    run(sandbox) {
      const repository = sandbox.folder('repository')
      snapshotInto(repository)
      const project = sandbox.project('from-git', [`git+${pathToFileURL(repository)}`])
      useBothWays(project, 'modelcast')
      run(project, process.execPath, 'mixed.mjs')
      runCorpus(project, [process.execPath])
      compileConsumer(project, { version: '6.0.3', resolution: 'nodenext', exact: true })
      const [fromGit, packed] = [project, sandbox.umbrella()].map((cwd) =>
        run(cwd, process.execPath, '-e', LIST_EXPORTS),
      )
      assert.equal(fromGit, packed)
    },
  },
]
