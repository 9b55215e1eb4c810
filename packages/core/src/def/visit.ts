import type { Def, DefOfKind } from './def'

/** A function for every kind of def. Adding a kind makes the compiler list each visitor that lacks it. */
export type Visitor<Result, Args extends unknown[] = []> = {
  readonly [Kind in Def['kind']]: (def: DefOfKind<Kind>, ...args: Args) => Result
}

/** Calls the visitor's function for a def's kind. */
export function visit<Result, Args extends unknown[]>(def: Def, visitor: Visitor<Result, Args>, ...args: Args): Result {
  // The compiler cannot see that the key and the argument narrow together.
  return (visitor[def.kind] as (def: Def, ...args: Args) => Result)(def, ...args)
}
