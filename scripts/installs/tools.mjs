// The compilers, linters and runtimes that the checks use. Each is fetched when it is first needed, and kept.
import { join } from 'node:path'
import { installInto, run } from './command.mjs'
import { madeOnce } from './made-once.mjs'
import { ROOT } from './workspace.mjs'

/** @type {(spec: string) => string} */
const folderFor = (spec) => join(ROOT, '.cache/installs', spec.replace(/[^\w.]+/g, '-').replace(/^-/, ''))

/**
 * The path of a command of an npm package.
 * @param {string} spec With an exact version.
 * @param {string} command
 * @returns {Promise<string>}
 */
export async function npmTool(spec, command) {
  return join(await madeOnce(folderFor(spec), (folder) => installInto(folder, [spec])), 'node_modules/.bin', command)
}

/**
 * The path of a Node of this major version: the one that is running, or else conda-forge's.
 * @param {number} major
 * @returns {Promise<string>}
 */
export async function nodeOfVersion(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath
  const create = ['create', '-y', '--override-channels', '-c', 'conda-forge', `nodejs=${major}`]
  try {
    const made = await madeOnce(folderFor(`node@${major}`), (folder) =>
      run(ROOT, 'micromamba', ...create, '-p', folder),
    )
    return join(made, 'bin/node')
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error(
      `Node ${major} is fetched from conda-forge with micromamba, which is not on the PATH. ` +
        `Install micromamba, or run this check with Node ${major} itself.`,
    )
  }
}
