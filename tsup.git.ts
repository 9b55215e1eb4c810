// The umbrella with its six packages inside it, for an install from git, where those cannot be had from a registry.
import { KEPT_APART as APART_IN_CORE } from './packages/core/tsup.config'
import { libraryWithTypes } from './packages/types/tsup.libraries'

// esbuild drops a class with computed keys only with its whole file. As an entry, each of these gets a file of its own.
const KEPT_APART = {
  ...Object.fromEntries(Object.entries(APART_IN_CORE).map(([name, path]) => [name, `packages/core/${path}`])),
  frozen: 'packages/frozen/src/index.ts',
  'json-schema': 'packages/json-schema/src/index.ts',
}

export default {
  ...libraryWithTypes('packages/modelcast/src', 'packages/types/src', {
    typed: { mini: 'packages/modelcast/src/mini.ts' },
    untyped: { ...KEPT_APART, 'mini-checked': 'packages/modelcast/src/mini-checked.ts' },
  }),
  tsconfig: 'tsconfig.sources.json',
}
