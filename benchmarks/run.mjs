// Installs the remaining peers, builds the benchmarks, which Node 20 cannot run as TypeScript, and starts them.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { execa } from 'execa'

const here = fileURLToPath(new URL('.', import.meta.url))

await execa`npm install --prefix ${here}peers --prefer-offline --ignore-scripts --no-package-lock --no-audit`
rmSync(`${here}dist`, { recursive: true, force: true })
await build({
  absWorkingDir: here,
  entryPoints: ['src/main.ts', 'src/contestant.ts', 'src/races/*.ts'],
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
