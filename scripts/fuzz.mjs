// Runs the property tests of the JSON reader, writer and streams for longer, on a new seed. Usage: fuzz.mjs [FACTOR] [SEED]
import { execa } from 'execa'

const [RUNS = '100', SEED = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`Seed ${SEED}, with ${RUNS} times the usual runs. To repeat it: npm run fuzz -- ${RUNS} ${SEED}`)
const { exitCode } = await execa({
  cwd: new URL('..', import.meta.url),
  env: { RUNS, SEED },
  preferLocal: true,
  reject: false,
  stdio: 'inherit',
})`vitest run fuzz.test equalities.test secrecy.test --project compiled --testTimeout 0`
process.exitCode = exitCode ?? 1
