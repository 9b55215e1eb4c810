import { library } from '../../tsup.base'

export default [
  library(['src/service.ts'], { clean: false }),
  // tsserver wants the function as the module itself.
  library(['src/plugin.ts'], { format: ['cjs'], dts: false, clean: false, splitting: false }),
  library(['src/command/run.ts'], { format: ['esm'], platform: 'node', dts: false, clean: false }),
]
