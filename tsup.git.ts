// The umbrella with its six packages inside it, for an install from git, where those cannot be had from a registry.
import { libraryWithTypes } from './packages/types/tsup.libraries'

export default {
  ...libraryWithTypes('packages/modelcast/src', 'packages/types/src', {
    typed: { mini: 'packages/modelcast/src/mini.ts' },
    untyped: { 'mini-checked': 'packages/modelcast/src/mini-checked.ts' },
  }),
  tsconfig: 'tsconfig.sources.json',
}
