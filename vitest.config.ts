import { transform } from 'esbuild'
import { defaultExclude, defineConfig, type Plugin } from 'vitest/config'
import { SOURCE_ALIASES } from './test/sources.ts'

/** Vite leaves standard decorators as they are, and Node cannot run them. */
const lowerDecorators: Plugin = {
  name: 'lower-decorators',
  enforce: 'pre',
  async transform(code, id) {
    if (!/\.test(-d)?\.ts$/.test(id) || !/^\s*@\w+\(/m.test(code)) return null
    return transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true })
  },
}

// A `.once.test.ts` file runs in one mode only: it drives other programs, or a library that generates code itself.
const ONCE = '**/*.once.test.ts'

export default defineConfig({
  plugins: [lowerDecorators],
  resolve: { alias: SOURCE_ALIASES },
  test: {
    // Loading the sources afresh for each file would take longer than the tests.
    isolate: false,
    // By default a core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'compiled', include: ['**/*.test.ts'], setupFiles: ['test/compile-at-once.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'closures',
          include: ['**/*.test.ts'],
          exclude: [...defaultExclude, ONCE],
          execArgv: ['--disallow-code-generation-from-strings'],
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['{packages,apps}/*/src/**/*.test-d.ts'],
            tsconfig: 'tsconfig.sources.json',
          },
        },
      },
    ],
  },
})
