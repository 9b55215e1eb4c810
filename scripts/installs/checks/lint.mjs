import { dirname } from 'node:path'
import { run } from '../command.mjs'
import { npmTool } from '../tools.mjs'
import { PACKAGES } from '../workspace.mjs'

/**
 * @param {string} tarball
 */
function lint(tarball) {
  run(dirname(tarball), npmTool('publint@0.3.25', 'publint'), 'run', tarball, '--strict')
  run(dirname(tarball), npmTool('@arethetypeswrong/cli@0.18.5', 'attw'), tarball, '--no-definitely-typed')
}

/** @type {import('../sandbox.mjs').Check[]} */
export const lintChecks = PACKAGES.map((name) => ({
  name: `lint/${name}`,
  run: (sandbox) => lint(sandbox.tarball(name)),
}))
