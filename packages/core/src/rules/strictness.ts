/**
 * How much a rule converts.
 * - `lax`: whatever pydantic's lax mode does.
 * - `strict`: nothing.
 * - `strict-json`: only the JSON form of a value that JSON has no type for.
 */
export type Strictness = 'lax' | 'strict' | 'strict-json'
