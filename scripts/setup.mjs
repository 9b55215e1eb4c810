// Installs and builds the workspace with only Node and npm at hand. Both steps are cached, so a repeat is quick.
// Usage: setup.mjs [--quiet] [PACKAGE…]   With names, only those packages and what they need are built.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const quiet = process.argv.includes('--quiet')
const filters = process.argv.slice(2).flatMap((name) => (name === '--quiet' ? [] : [`--filter=${name}`]))

/** @param {string} command */
function pnpm(command) {
  const { status, stdout, stderr } = spawnSync(`npx -y ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    stdio: quiet ? 'pipe' : 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  })
  if (status === 0) return
  if (quiet) process.stderr.write(`${stdout}${stderr}`)
  process.exit(status ?? 1)
}

if (quiet) console.error('Installing and building…')
pnpm('install --frozen-lockfile')
pnpm(['exec turbo run build --output-logs=errors-only', ...filters].join(' '))
