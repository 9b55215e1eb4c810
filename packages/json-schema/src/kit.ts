// What `modelcast generate` shares with `fromJsonSchema`. It is for `@modelcast/cli` alone, and changes with it.

export { Documents, type Place } from './import/read/documents'
export { nameOf, readSchemas } from './import/read/reader'
export type { Schema } from './import/read/schema'
export { NEVER } from './import/translate/builders'
export { Translation } from './import/translate/translation'
export type { Note } from './import/translate/translator'
