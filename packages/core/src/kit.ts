// What modelcast's other packages are built from. It is for them alone, and changes with them.

export * from './kit/classes'
export * from './kit/codegen'
export * from './kit/defs'
export * from './kit/dumping'
export * from './kit/parsing'
export * from './kit/scalars'
export * from './kit/sources'
export * from './kit/values'
