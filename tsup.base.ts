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

/**
 * esbuild writes a class that names itself as `var HashSet = class _HashSet`, and messages then show that name.
 * Its `keepNames` would add a call to every function, and keep bundlers from dropping those that are unused.
 */
const keepClassNames: NonNullable<Options['plugins']>[number] = {
  name: 'keep-class-names',
  renderChunk(code) {
    const renamed = new Set(code.match(/(?<=^var (\w+) = class )_\1\b/gm))
    return { code: code.replace(/\b_\w+/g, (name) => (renamed.has(name) ? name.slice(1) : name)) }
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
    treeshake: { moduleSideEffects: false },
    esbuildPlugins: [keepNamespace('src/index.ts')],
    ...options,
    plugins: [keepClassNames, ...(options.plugins ?? [])],
  }
}
