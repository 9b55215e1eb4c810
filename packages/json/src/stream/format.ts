/** The ways in which a stream holds its items. */
export const FORMATS = ['ndjson', 'array'] as const

/** `'ndjson'` has one item on each line, and is also called JSON Lines. `'array'` is one JSON array. */
export type ItemFormat = (typeof FORMATS)[number]
