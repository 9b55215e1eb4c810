// The compilers, linters and runtimes that the checks use. Each is fetched when it is first needed, and kept.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { npmInstall, run } from './command.mjs'
import { ROOT } from './workspace.mjs'

const CACHE = join(ROOT, '.cache/installs')

/**
 * The path of a command of an npm package.
 * @param {string} spec With an exact version.
 * @param {string} command
 * @returns {string}
 */
export function npmTool(spec, command) {
  const folder = cached(spec, (target) => {
    mkdirSync(target, { recursive: true })
    writeFileSync(join(target, 'package.json'), '{ "private": true }\n')
    npmInstall(target, [spec])
  })
  return join(folder, 'node_modules/.bin', command)
}

/**
 * The path of a Node of this major version: the one that is running, or else conda-forge's.
 * @param {number} major
 * @returns {string}
 */
export function nodeOfVersion(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath
  const folder = cached(`node@${major}`, (target) => {
    try {
      run(
        ROOT,
        'micromamba',
        'create',
        '-y',
        '-p',
        target,
        '--override-channels',
        '-c',
        'conda-forge',
        `nodejs=${major}`,
      )
    } catch (error) {
      if (error.cause?.code !== 'ENOENT') throw error
      throw new Error(
        `Node ${major} is fetched from conda-forge with micromamba, which is not on the PATH. ` +
          `Install micromamba, or run this check with Node ${major} itself.`,
      )
    }
  })
  return join(folder, 'bin/node')
}

/**
 * @param {string} name
 * @param {(folder: string) => void} install
 * @returns {string}
 */
function cached(name, install) {
  const folder = join(CACHE, name.replace(/[^\w.]+/g, '-').replace(/^-/, ''))
  // The mark comes last, so an install that was cut short is done again.
  const mark = join(folder, '.complete')
  if (existsSync(mark)) return folder
  rmSync(folder, { recursive: true, force: true })
  install(folder)
  writeFileSync(mark, '')
  return folder
}
