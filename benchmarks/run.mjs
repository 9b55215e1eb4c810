// Builds the benchmarks, which Node 20 cannot run as TypeScript, and starts them.
import { readdirSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = fileURLToPath(new URL('.', import.meta.url))
const races = readdirSync(`${here}src/races`).filter((name) => name.endsWith('.ts'))

rmSync(`${here}dist/races`, { recursive: true, force: true })
await build({
  absWorkingDir: here,
  entryPoints: ['src/main.ts', 'src/contestant.ts', ...races.map((name) => `src/races/${name}`)],
  outdir: 'dist',
  chunkNames: '[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
})
await import('./dist/main.js')
