export { type Encoder, encoder, encoders } from './encoders'
export type { Packed } from './pack/format'
export { type PackOptions, pack } from './pack/pack'
export { type UnpackOptions, unpack } from './pack/unpack'
export { type PartialReader, partialReader } from './partial/partial-reader'
export type { PartialValue } from './partial/partial-value'
export {
  type FromJsonOptions,
  fromJson,
  fromJsonAsync,
  type JsonInput,
  safeFromJson,
  safeFromJsonAsync,
} from './read/from-json'
export type { ItemFormat } from './stream/format'
export { type ReadItemsOptions, readBatches, readItems } from './stream/read-items'
export type { ItemResult } from './stream/rows'
export type { ItemSource } from './stream/source'
export { type WriteItemsOptions, writeItems } from './stream/write-items'
export type { JsonTextOptions } from './text-options'
export { type JsonValue, type ToJsonOptions, toJson, toJsonValue } from './write/to-json'
