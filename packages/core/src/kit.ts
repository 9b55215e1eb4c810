// What modelcast's other packages, and tools like them, are built from.

export * from './kit/classes'
export * from './kit/declarations'
export * from './kit/defs'
export * from './kit/dumping'
export * from './kit/parsing'
export * from './kit/rules'
export * from './kit/values'
