export { classify, getOwn, isObject, isPlain, modelOf, setOwn, type ValueClass } from '../def/classify'
export type * from '../def/def'
export { MAX_DEPTH, MAX_DIGITS } from '../def/limits'
export { memoize } from '../def/memoize'
export type { AnySelection, JsonSchemaObject, SchemaExtra } from '../def/options'
export { BRAND } from '../def/symbols'
export { isKeyList, traitsOf } from '../def/traits'
export {
  childrenOf,
  concreteFor,
  hasFields,
  memberFor,
  reaches,
  unwrap,
  withDelegates,
} from '../def/traverse'
export { type Visitor, visit } from '../def/visit'
export { addDeclared, addSelections, type Filter, narrow } from '../dump/selection'
export { encodingFor, outermostScope, type Scope, scopeInside } from '../dump/walk'
export { BrandedError } from '../errors/branded-error'
export { formatPath, quote } from '../errors/quote'
export { defOf } from '../fields/def-of'
export { type Field, type Fields, fieldsOf } from '../fields/fields'
export { tagsOf } from '../fields/tags'
export { defaultValue } from '../parse/defaults'
export { assemble, parseInit } from '../parse/from-code'
export { readsBack } from '../parse/reads-back'
export { partsOf } from '../rules/number-text'
export { duplicateFinder } from '../values/equals'
