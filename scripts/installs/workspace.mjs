import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { run } from './command.mjs'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The folders of the published packages, under `packages`. */
export const PACKAGES = readdirSync(join(ROOT, 'packages')).filter(
  (name) => existsSync(join(ROOT, 'packages', name, 'package.json')) && !manifestIn(ROOT, 'packages', name).private,
)

/**
 * @param {...string} folder
 * @returns {Record<string, any>}
 */
export function manifestIn(...folder) {
  return JSON.parse(readFileSync(join(...folder, 'package.json'), 'utf8'))
}

/**
 * Runs the workspace's own version of pnpm.
 * @param {string} cwd
 * @param {...string} args
 * @returns {Promise<string>}
 */
export function pnpm(cwd, ...args) {
  return run(cwd, 'npx', '-y', manifestIn(ROOT).packageManager, ...args)
}

/**
 * Makes a repository of the checkout as it is now, with what is not yet committed and without what git ignores.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function snapshotInto(folder) {
  const files = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0')
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file))
  await run(folder, 'git', 'init', '--quiet', '--initial-branch=main')
  await run(folder, 'git', 'add', '--all')
  const settings = ['user.name=modelcast', 'user.email=modelcast@example.com', 'commit.gpgsign=false']
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Snapshot')
}
