import { defOf } from '../declare/def-of'
import type { AsyncOptions } from '../engine/options'
import { dataOf, type ParseResult } from '../engine/run'
import { parseAsync as parseDef } from '../engine/waiting/await'
import type { Infer } from '../typing/infer'
import type { AnyType } from '../typing/type'

/**
 * `safeParse`, which also awaits the checks that wait.
 *
 * @example
 * const result = await safeParseAsync(Signup, body, { context: { db } })
 */
export async function safeParseAsync<T extends AnyType>(
  type: T,
  input: unknown,
  options?: AsyncOptions,
): Promise<ParseResult<Infer<T>>> {
  return parseDef(defOf(type), input, options) as Promise<ParseResult<Infer<T>>>
}

/**
 * `parse`, which also awaits the checks that wait. It rejects with a `ValidationError`.
 *
 * @example
 * const signup = await parseAsync(Signup, body, { context: { db } })
 */
export async function parseAsync<T extends AnyType>(
  type: T,
  input: unknown,
  options?: AsyncOptions,
): Promise<Infer<T>> {
  return dataOf(await safeParseAsync(type, input, options)) as Infer<T>
}
