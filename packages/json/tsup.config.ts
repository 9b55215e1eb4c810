import type { Options } from 'tsup'
import { library } from '../../tsup.base'

/**
 * esbuild writes each top-level `const` as a `var`, and V8 folds no module's `var` into the code that reads it. The reader
 * compares every character with constants, so those, which are named in capitals, get their `const` back.
 */
const keepConstants: NonNullable<Options['plugins']>[number] = {
  name: 'keep-constants',
  renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z][A-Z\d_]+ = )/gm, 'const ') }),
}

export default library(['src/index.ts'], { plugins: [keepConstants] })
