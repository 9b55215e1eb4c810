// The code builder, and the decision to compile.

export { type Code, join, js, local } from '../engine/code'
export { canCompile, compile, observeCode, whenHot } from '../engine/compile'
export { emitHasPrototype } from '../engine/object-code'
