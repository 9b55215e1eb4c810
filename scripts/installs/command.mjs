import { spawnSync } from 'node:child_process'

// What `npm run` sets would point a nested npm back at this checkout. Its other settings, such as a registry, stay.
const RUN_SETTINGS = /^npm_(package_|lifecycle_|command$|config_(local_prefix|user_agent)$)|^(INIT_CWD|NODE_PATH)$/i
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !RUN_SETTINGS.test(name)))

/**
 * Runs a program and gives what it printed. If it fails, the error holds that.
 * @param {string} cwd
 * @param {string} program
 * @param {...string} args
 * @returns {string}
 */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    timeout: 600_000,
  })
  if (status === 0) return stdout
  const output = `${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}`.trim()
  throw new Error(`${[program, ...args].join(' ')} failed in ${cwd}:\n${output}`, { cause: error })
}

/**
 * @param {string} cwd
 * @param {string[]} specs
 */
export function npmInstall(cwd, specs) {
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs)
}
