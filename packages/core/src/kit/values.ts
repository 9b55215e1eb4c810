export { clone } from '../values/clone'
export { equalValues } from '../values/equals'
export { type Hashing, hashValue } from '../values/hash'
