export { arbitrary } from './arbitrary'
export { GenerationError } from './generation-error'
export type { ArbitraryOptions, Override, Overrides } from './options'
