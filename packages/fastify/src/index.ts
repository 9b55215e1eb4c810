export { type ModelcastPluginOptions, modelcastPlugin } from './plugin'
export { swaggerTransforms } from './swagger'
export type { ModelTypeProvider } from './type-provider'
