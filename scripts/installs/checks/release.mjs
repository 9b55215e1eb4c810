import assert from 'node:assert/strict'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.mjs'
import { manifestIn, PACKAGES, pnpm, snapshotInto } from '../workspace.mjs'

/**
 * Releases one change to one package, and checks that all packages move to the next version of that size.
 * @param {string} repository
 * @param {string} name
 * @param {'major' | 'minor' | 'patch'} bump
 */
function release(repository, name, bump) {
  const versions = () => PACKAGES.map((folder) => `${folder} ${manifestIn(repository, 'packages', folder).version}`)
  const [major, minor, patch] = manifestIn(repository, 'packages/core').version.split('.').map(Number)
  const next = { major: [major + 1, 0, 0], minor: [major, minor + 1, 0], patch: [major, minor, patch + 1] }[bump].join(
    '.',
  )
  writeFileSync(join(repository, '.changeset/change.md'), `---\n'${name}': ${bump}\n---\n\nA change.\n`)
  run(repository, 'npm', 'run', 'changeset', 'version')
  assert.deepEqual(
    versions(),
    PACKAGES.map((folder) => `${folder} ${next}`),
  )
}

/** @type {import('../sandbox.mjs').Check[]} */
export const releaseChecks = [
  {
    name: 'release',
    run(sandbox) {
      const repository = sandbox.folder('release')
      snapshotInto(repository)
      const pending = readdirSync(join(repository, '.changeset')).filter((file) => /(?<!^README)\.md$/.test(file))
      for (const file of pending) rmSync(join(repository, '.changeset', file))
      pnpm(repository, 'install', '--frozen-lockfile', '--prefer-offline')
      release(repository, '@modelcast/core', 'minor')
      release(repository, '@modelcast/json', 'patch')
      release(repository, 'modelcast', 'minor')
      release(repository, '@modelcast/types', 'major')
      release(repository, '@modelcast/core', 'minor')
      pnpm(repository, 'install', '--frozen-lockfile', '--prefer-offline')

      pnpm(join(repository, 'packages/json'), 'pack', '--out', join(repository, 'json.tgz'))
      const published = JSON.parse(run(repository, 'tar', '-xzOf', 'json.tgz', 'package/package.json'))
      assert.equal(published.peerDependencies['@modelcast/core'], `^${published.version}`)
    },
  },
]
