export type { Encoding } from '../def/config'
export { dumpWith } from '../dump/dump'
export { MASK } from '../values/secret'
