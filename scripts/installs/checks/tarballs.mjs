import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.mjs'
import { manifestIn, PACKAGES, ROOT } from '../workspace.mjs'

// Node can `require` ESM, which would hide a CommonJS build that Jest and older versions cannot load.
const ONLY_COMMONJS = '--no-experimental-require-module'

/**
 * Uses an installed package from ESM and from CommonJS.
 * @param {string} project
 * @param {string} name
 */
export function useBothWays(project, name) {
  assert.equal(run(project, process.execPath, 'use.mjs', name), `used ${name}\n`)
  // NestJS itself is only ESM, which its CommonJS users load with Node's `require`.
  const flags = name === '@modelcast/nestjs' ? [] : [ONLY_COMMONJS]
  assert.equal(run(project, process.execPath, ...flags, 'use.cjs', name), `used ${name}\n`)
}

/** @type {import('../sandbox.mjs').Check[]} */
export const tarballChecks = [
  ...PACKAGES.map((folder) => ({
    name: `tarball/${folder}`,
    /** @param {import('../sandbox.mjs').Sandbox} sandbox */
    run(sandbox) {
      const { name, peerDependenciesMeta = {}, devDependencies } = manifestIn(ROOT, 'packages', folder)
      // npm leaves optional peers to the user.
      const hosts = Object.keys(peerDependenciesMeta).map((peer) => `${peer}@${devDependencies[peer]}`)
      const project = sandbox.project(folder, [...sandbox.tarballsFor(folder), ...hosts])
      for (const file of ['README.md', 'LICENSE']) {
        assert.ok(existsSync(join(project, 'node_modules', name, file)), `The tarball has no ${file}.`)
      }
      useBothWays(project, name)
    },
  })),
  { name: 'tarball/esm-with-commonjs', run: (sandbox) => run(sandbox.umbrella(), process.execPath, 'mixed.mjs') },
]
