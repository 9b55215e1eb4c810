// The umbrella with its six packages inside it, for an install from git, where those cannot be had from a registry.
import { libraryWithTypes } from './packages/types/tsup.libraries'

// esbuild drops a class with computed keys only with its whole file. As an entry, each of these gets a file of its own.
const KEPT_APART = {
  secret: 'packages/core/src/instance/secret.ts',
  fingerprint: 'packages/core/src/instance/fingerprint.ts',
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
