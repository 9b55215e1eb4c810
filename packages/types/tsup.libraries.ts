import { copyFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import type { Options } from 'tsup'
import { extensionOf, keepNamespace, library } from '../../tsup.base'

// A bundler drops an unused file with all that it imports, but never an import from a file that is in use. So these
// types are entries too, which keeps each library in a file apart from the types that do not need it.
const KEPT_APART = [
  'calendar/date',
  'calendar/time',
  'calendar/duration',
  'calendar/instant',
  'calendar/zoned-datetime',
  'calendar/plain-datetime',
  'money/decimal',
  'network/email',
  'network/url',
]

/** The polyfill is ESM only, which Jest and Node before 20.19 cannot `require`. So the CommonJS build has a copy. */
const polyfillForCommonJs: Plugin = {
  name: 'polyfill-for-commonjs',
  setup(build) {
    build.onResolve({ filter: /^temporal-polyfill$/ }, () =>
      extensionOf(build) === '.js' ? { external: true } : undefined,
    )
  },
}

/** Further entries by name, with and without declarations. */
interface Entries {
  readonly typed?: Record<string, string>
  readonly untyped?: Record<string, string>
}

/** The build of a package that has the entries `index` and `t` in `sources`, and holds the types in `typeSources`. */
export function libraryWithTypes(sources: string, typeSources: string, more: Entries = {}): Options {
  const entries = { index: `${sources}/index.ts`, t: `${sources}/t.ts` }
  const apart = KEPT_APART.map((path) => [path.replace('/', '-'), `${typeSources}/${path}.ts`])
  return library([], {
    entry: { ...entries, ...more.typed, ...more.untyped, ...Object.fromEntries(apart) },
    dts: { entry: { ...entries, ...more.typed } },
    noExternal: ['temporal-polyfill'],
    esbuildPlugins: [keepNamespace(entries.index), polyfillForCommonJs],
    async onSuccess() {
      const polyfill = dirname(createRequire(resolve('package.json')).resolve('temporal-polyfill'))
      await copyFile(join(polyfill, 'LICENSE'), 'dist/temporal-polyfill.LICENSE')
    },
  })
}
