// Runs the property tests of the JSON reader, writer and streams for longer, on a new seed. Usage: fuzz.mjs [FACTOR] [SEED]
import { spawnSync } from 'node:child_process'

const [RUNS = '100', SEED = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`Seed ${SEED}, with ${RUNS} times the usual runs. To repeat it: npm run fuzz -- ${RUNS} ${SEED}`)
const { status } = spawnSync(
  'npx vitest run fuzz.test equalities.test secrecy.test --project compiled --testTimeout 0',
  {
    cwd: new URL('..', import.meta.url),
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, RUNS, SEED },
  },
)
process.exit(status ?? 1)
