import { resolve } from 'node:path'
import type { Plugin, PluginBuild } from 'esbuild'
import type { Options } from 'tsup'

/** The extension of the files that a build writes: `.js` for ESM and `.cjs` for CommonJS. */
export function extensionOf(build: PluginBuild): string {
  return build.initialOptions.outExtension?.['.js'] ?? '.js'
}

/** Keeps `export * as t from './t'` in the output. Bundled, it would be an object that no consumer could shake. */
export function keepNamespace(index: string): Plugin {
  return {
    name: 'keep-namespace',
    setup(build) {
      build.onResolve({ filter: /^\.\/t$/ }, ({ importer }) =>
        importer === resolve(index) ? { path: `./t${extensionOf(build)}`, external: true } : undefined,
      )
    },
  }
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
    treeshake: { moduleSideEffects: false },
    esbuildPlugins: [keepNamespace('src/index.ts')],
    ...options,
  }
}
