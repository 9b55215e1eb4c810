export { type Code, join, js, local } from '../codegen/code'
export { compile, observeCode, shouldCompile } from '../codegen/compile'
export { parseJsonTree, recheck, refuseInput } from '../parse/entry'
export { endOfString, longNumbersIn, readsDigits } from '../parse/long-numbers'
