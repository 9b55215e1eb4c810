// Comparing, copying and hashing: for frozen values.

export { INSPECT } from '../def/symbols'
export { type Cloning, clone, isSubclassed, LOCK } from '../instance/clone'
export { keepsExtras } from '../instance/defaults-record'
export { comparerOf, duplicateFinder, equalValues } from '../instance/equals'
export { isSet } from '../instance/fields-set'
export { createHasher, type HashPolicy, type HashStep, hashCode, identityOf, saltOf } from '../instance/hash'
export { foldWord } from '../instance/hash-words'
export { extraKeys } from '../instance/own-values'
export { MASK } from '../instance/secret'
export { propertyDef, secretContent, type TypedValue, typedValueOf } from '../instance/typed-value'
export { newRun, type ValueVisitor } from '../instance/value-visitor'
export { descend } from '../issues/too-deep'
