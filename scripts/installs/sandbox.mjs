import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { npmInstall } from './command.mjs'
import { manifestIn, PACKAGES, pnpm, ROOT } from './workspace.mjs'

/** @typedef {{ name: string, run: (sandbox: Sandbox) => void }} Check */

/** A folder outside the checkout, with the tarballs and the projects that the checks share. */
export class Sandbox {
  #root
  /** @type {Set<string>} */
  #projects = new Set()

  /** @param {string} root */
  constructor(root) {
    this.#root = root
  }

  /**
   * @param {string} name
   * @returns {string}
   */
  folder(name) {
    mkdirSync(join(this.#root, name), { recursive: true })
    return join(this.#root, name)
  }

  /**
   * The tarball of a package, as it would be published.
   * @param {string} name Its folder under `packages`.
   * @returns {string}
   */
  tarball(name) {
    const source = join(ROOT, 'packages', name)
    const file = join(this.folder('tarballs'), `${name}.tgz`)
    if (!existsSync(join(source, 'dist')))
      throw new Error(`${manifestIn(source).name} is not built. Run npm run setup.`)
    if (!existsSync(file)) pnpm(source, 'pack', '--out', file)
    return file
  }

  /**
   * A project that has installed only these, and holds the consumer's programs. It is made once for each name.
   * @param {string} name
   * @param {string[]} specs
   * @returns {string}
   */
  project(name, specs) {
    const folder = this.folder(name)
    if (this.#projects.has(name)) return folder
    writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }\n')
    npmInstall(folder, specs)
    cpSync(new URL('consumer', import.meta.url), folder, { recursive: true })
    for (const file of ['judge.mjs', 'cases.jsonl']) cpSync(join(ROOT, 'conformance', file), join(folder, file))
    this.#projects.add(name)
    return folder
  }

  /**
   * The tarballs of a package and of those that it needs, which no registry is asked for.
   * @param {string} name
   * @returns {string[]}
   */
  tarballsFor(name) {
    const { dependencies, peerDependencies } = manifestIn(ROOT, 'packages', name)
    const needed = PACKAGES.filter((other) => `@modelcast/${other}` in { ...dependencies, ...peerDependencies })
    return [...new Set([this.tarball(name), ...needed.flatMap((other) => this.tarballsFor(other))])]
  }

  /**
   * A project with the umbrella.
   * @returns {string}
   */
  umbrella() {
    return this.project('modelcast', this.tarballsFor('modelcast'))
  }
}
