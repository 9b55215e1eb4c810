// The tarballs and projects that the checks share, in a folder outside the checkout.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { installInto } from './command.mjs'
import { madeOnce } from './made-once.mjs'
import { manifestIn, PACKAGES, pnpm, ROOT } from './workspace.mjs'

/**
 * @param {string} name
 * @returns {string}
 */
export function inSandbox(name) {
  return join(inject('sandbox'), name)
}

/**
 * The tarball of a package, as it would be published.
 * @param {string} name Its folder under `packages`.
 * @returns {Promise<string>}
 */
export function tarball(name) {
  const source = join(ROOT, 'packages', name)
  if (!existsSync(join(source, 'dist'))) throw new Error(`${manifestIn(source).name} is not built. Run npm run setup.`)
  return madeOnce(inSandbox(`${name}.tgz`), (file) => pnpm(source, 'pack', '--out', file))
}

/**
 * What to install for some packages: their tarballs, those of the packages that they need, and their hosts.
 * @param {...string} names Their folders under `packages`.
 * @returns {Promise<string[]>}
 */
export async function specsFor(...names) {
  const needed = new Set(names)
  const specs = []
  for (const name of needed) {
    const { dependencies, peerDependencies, peerDependenciesMeta, devDependencies } = manifestIn(ROOT, 'packages', name)
    for (const other of PACKAGES)
      if (`@modelcast/${other}` in { ...dependencies, ...peerDependencies }) needed.add(other)
    // npm leaves optional peers to the user.
    const hosts = Object.keys(peerDependenciesMeta ?? {}).map((peer) => `${peer}@${devDependencies[peer]}`)
    specs.push(await tarball(name), ...hosts)
  }
  return specs
}

/**
 * A project that has installed only these, and holds the consumer's programs. It is made once for each name.
 * @param {string} name
 * @param {string[]} specs
 * @returns {Promise<string>}
 */
export function project(name, specs) {
  return madeOnce(inSandbox(name), async (folder) => {
    await installInto(folder, specs)
    cpSync(new URL('consumer', import.meta.url), folder, { recursive: true })
    for (const file of ['judge.mjs', 'cases.jsonl']) cpSync(join(ROOT, 'conformance', file), join(folder, file))
  })
}

/**
 * A project with one package.
 * @param {string} name Its folder under `packages`.
 * @returns {Promise<string>}
 */
export async function projectWith(name) {
  return project(name, await specsFor(name))
}
