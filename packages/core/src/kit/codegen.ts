// The code builder, and the decision to compile.

export { generateAhead, recordCode, type Use } from '../engine/ahead'
export { type Code, either, join, js, local } from '../engine/code'
export { canCompile, compile, observeCode, whenHot } from '../engine/compile'
export { COMPILED_FILES, COMPILED_FORMAT } from '../engine/compiled-files'
export { emitHasPrototype } from '../engine/object-code'
