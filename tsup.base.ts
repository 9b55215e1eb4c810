import type { Plugin } from 'esbuild'
import type { Options } from 'tsup'

/** Keeps `export * as t from './t'` in the output. Bundled, it would be an object that no consumer could shake. */
const keepNamespace: Plugin = {
  name: 'keep-namespace',
  setup(build) {
    const extension = build.initialOptions.outExtension?.['.js'] ?? '.js'
    build.onResolve({ filter: /^\.\/t$/ }, () => ({ path: `./t${extension}`, external: true }))
  },
}

/** How every published package is built: ESM and CommonJS, each with declarations. */
export function library(entry: string[], options: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    clean: true,
    // Entries share chunks, so a package is one copy. Rollup's pass makes that work for CommonJS too.
    splitting: true,
    treeshake: true,
    esbuildPlugins: [keepNamespace],
    ...options,
  }
}
