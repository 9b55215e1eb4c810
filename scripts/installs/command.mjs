import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { execa } from 'execa'

// What `npm run` and vitest set would point a nested npm back at this checkout, or change how a program runs.
// Other settings, such as a registry, stay.
const RUN_SETTINGS =
  /^npm_(package_|lifecycle_|command$|config_(local_prefix|user_agent)$)|^(INIT_CWD|NODE_PATH|NODE_ENV|FORCE_COLOR)$/i
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !RUN_SETTINGS.test(name))),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
}

/**
 * Runs a program and gives what it printed. If it fails, the error holds that.
 * @param {string} cwd
 * @param {string} program
 * @param {...string} args
 * @returns {Promise<string>}
 */
export async function run(cwd, program, ...args) {
  return (await execa(program, args, { cwd, env, extendEnv: false, stdin: 'ignore', timeout: 900_000 })).stdout
}

/**
 * Makes a project that has installed only these.
 * @param {string} folder
 * @param {string[]} specs
 * @returns {Promise<void>}
 */
export async function installInto(folder, specs) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }\n')
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs)
}
