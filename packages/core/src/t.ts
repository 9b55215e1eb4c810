export { array, map, record, set, tuple, union } from './declare/containers'
export { custom, json, secret } from './declare/conversions'
export { lazy } from './declare/lazy'
export { object } from './declare/object'
export {
  bigint,
  boolean,
  bytes,
  datetime,
  enumType as enum,
  instanceOf,
  int,
  literal,
  nullType as null,
  number,
  string,
  unknown,
  uuid,
} from './declare/scalars'
