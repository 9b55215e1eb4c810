export { adapt, adapted } from './adapt'
export { asTuple } from './as-tuple'
export { compare } from './compare'
export { Dataclass } from './dataclass'
// Most of these are seldom written by hand, but a program that emits declarations must be able to name them.
export type { Adapter, AdapterConfig } from './typing/adapter'
export type {
  DataclassBase,
  DataclassConfig,
  DataclassInfo,
  DataclassInstance,
  ExtendedDataclass,
  Ordered,
} from './typing/dataclass'
export { withValidation } from './validation-switch'
