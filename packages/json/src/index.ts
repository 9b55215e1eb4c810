export { type Encoder, encoder, encoders } from './encoders'
export type { Packed } from './pack/format'
export { type PackOptions, pack } from './pack/pack'
export { type UnpackOptions, unpack } from './pack/unpack'
export {
  type FromJsonOptions,
  fromJson,
  fromJsonAsync,
  type JsonInput,
  safeFromJson,
  safeFromJsonAsync,
} from './read/from-json'
export { type JsonValue, type ToJsonOptions, toJson, toJsonValue } from './write/to-json'
