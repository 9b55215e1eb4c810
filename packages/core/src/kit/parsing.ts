export { type Code, join, js, local } from '../codegen/code'
export { compile, observeCode, shouldCompile } from '../codegen/compile'
