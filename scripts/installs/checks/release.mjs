import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { run } from '../command.mjs'
import { inSandbox } from '../sandbox.mjs'
import { manifestIn, PACKAGES, pnpm, snapshotInto } from '../workspace.mjs'

/**
 * Releases the pending changes, and checks that all packages move to the next version of this size.
 * @param {string} repository
 * @param {'major' | 'minor' | 'patch'} bump
 * @returns {Promise<void>}
 */
async function release(repository, bump) {
  const [major, minor, patch] = manifestIn(repository, 'packages/core').version.split('.').map(Number)
  const next = { major: [major + 1, 0, 0], minor: [major, minor + 1, 0], patch: [major, minor, patch + 1] }[bump]
  await run(repository, 'npm', 'run', 'changeset', 'version')
  expect(PACKAGES.map((folder) => `${folder} ${manifestIn(repository, 'packages', folder).version}`)).toEqual(
    PACKAGES.map((folder) => `${folder} ${next.join('.')}`),
  )
}

it('a release moves all packages together, and by no more than its changes ask', async () => {
  const repository = inSandbox('release')
  await snapshotInto(repository)
  await pnpm(repository, 'install', '--frozen-lockfile', '--prefer-offline')
  // This fails for a pending changeset that is malformed, or names a package that does not exist.
  await run(repository, 'npm', 'run', 'changeset', 'status')
  const pending = readdirSync(join(repository, '.changeset')).filter((file) => /(?<!^README)\.md$/.test(file))
  for (const file of pending) rmSync(join(repository, '.changeset', file))

  for (const [name, bump] of /** @type {const} */ ([
    ['@modelcast/core', 'minor'],
    ['@modelcast/json', 'patch'],
    ['modelcast', 'minor'],
    ['@modelcast/types', 'major'],
    ['@modelcast/core', 'minor'],
  ])) {
    writeFileSync(join(repository, '.changeset/change.md'), `---\n'${name}': ${bump}\n---\n\nA change.\n`)
    await release(repository, bump)
  }
  await pnpm(repository, 'install', '--frozen-lockfile', '--prefer-offline')

  await pnpm(join(repository, 'packages/json'), 'pack', '--out', join(repository, 'json.tgz'))
  const published = JSON.parse(await run(repository, 'tar', '-xzOf', 'json.tgz', 'package/package.json'))
  expect(published.peerDependencies['@modelcast/core']).toBe(`^${published.version}`)
})
