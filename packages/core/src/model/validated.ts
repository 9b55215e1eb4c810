import { requireFunction } from '../declare/arguments'
import { checkOptions } from '../declare/check-options'
import { defOf, defsOf } from '../declare/def-of'
import { tagOf } from '../def/classify'
import type { Def } from '../def/def'
import { traitsOf } from '../def/traits'
import { INIT, type Mode, withSetting } from '../engine/mode'
import type { Parse } from '../engine/parser'
import { dataOf, runOrThrow } from '../engine/run'
import { FAIL, locate, newState, report } from '../engine/state'
import { tierFor } from '../engine/tiers'
import { asyncState, runSafelyAsync } from '../engine/waiting/await'
import { collecting } from '../engine/waiting/collector'
import { waits } from '../engine/waiting/waits'
import { fault } from '../issues/issue'
import type { Infer, NestedInit } from '../typing/infer'
import type { AnyType } from '../typing/type'

type Values<Types> = { -readonly [Index in keyof Types]: Infer<Types[Index]> }

/** The arguments as a caller gives them. Trailing ones that may be absent are optional. */
type Arguments<Types> = Types extends readonly [...infer Leading, infer Last extends AnyType]
  ? Last['~flags'] & ('optional' | 'default') extends never
    ? AllArguments<Types>
    : Arguments<Leading> | AllArguments<Types>
  : AllArguments<Types>
type AllArguments<Types> = Extract<{ -readonly [Index in keyof Types]: NestedInit<Types[Index]> }, unknown[]>

/** Options of `validated`. */
export interface ValidatedOptions<Returns = AnyType> {
  /** The parameters' names, for the paths of issues. Without them, paths hold positions. */
  readonly names?: readonly string[] | undefined
  /** The type of the result, or of what a returned Promise resolves to. Its issues are under `return`. */
  readonly returns?: Returns | undefined
  /** Pass over the checks that wait. Without it, only an `async` function can have them. */
  readonly skipAsync?: boolean | undefined
}

/** Parses several values, each under its own key. */
function parserOf(defs: readonly Def[], keys: readonly (string | number)[], mode: Mode): Parse {
  return (given, state) => {
    let from = 0
    const values: unknown[] = []
    for (const [index, def] of defs.entries()) {
      const input = (given as unknown[])[index]
      const isMissing = index >= (given as unknown[]).length && traitsOf(def).presence === 'required'
      state.waiting?.visit(keys[index] ?? index)
      const value = isMissing
        ? report(state, fault('missing_argument', 'This argument is required'), undefined)
        : tierFor(def, mode).parse(input, state, 0)
      if (value === FAIL) from = locate(state, from, keys[index] ?? index)
      if (from < 0) break
      values.push(value)
    }
    return from === 0 ? values : FAIL
  }
}

/**
 * Wraps a function so that its arguments, and perhaps its result, are parsed as a constructor's would be.
 *
 * @example
 * const repeat = validated([t.string(), t.int({ min: 0 })], (text, times) => text.repeat(times))
 */
export function validated<
  const Types extends readonly AnyType[],
  Returns extends AnyType,
  Result extends NestedInit<Returns> | PromiseLike<NestedInit<Returns>>,
  This = unknown,
>(
  types: Types,
  fn: (this: This, ...args: Extract<Values<Types>, unknown[]>) => Result,
  options: ValidatedOptions<Returns> & { readonly returns: Returns },
): (
  this: This,
  ...args: Arguments<Types>
) => Result extends PromiseLike<unknown> ? Promise<Infer<Returns>> : Infer<Returns>
export function validated<const Types extends readonly AnyType[], Result, This = unknown>(
  types: Types,
  fn: (this: This, ...args: Extract<Values<Types>, unknown[]>) => Result,
  options?: ValidatedOptions<never>,
): (this: This, ...args: Arguments<Types>) => Result
export function validated(
  types: readonly AnyType[],
  fn: (...args: never) => unknown,
  options: ValidatedOptions = {},
): unknown {
  requireFunction(fn, 'validated')
  checkOptions(options, { names: 'object', returns: 'object or function', skipAsync: 'boolean' })
  const isAsync = tagOf(fn) === '[object AsyncFunction]'
  const defs = defsOf(types, 'validated')
  const returns = options.returns ? [defOf(options.returns)] : []
  const parsersFor = (usual: Mode): [Parse, Parse] => {
    const mode = options.skipAsync ? withSetting(usual, 'waiting', 'skip') : usual
    return [parserOf(defs, options.names ?? [], mode), parserOf(returns, ['return'], mode)]
  }
  const [parseArguments, parseResult] = parsersFor(withSetting(INIT, 'waiting', undefined))
  const [awaitArguments, awaitResult] = parsersFor(collecting(INIT))

  function call(this: unknown, ...args: unknown[]): unknown {
    const result: unknown = Reflect.apply(
      fn,
      this,
      runOrThrow(undefined, parseArguments, args, newState()) as unknown[],
    )
    if (returns.length === 0) return result
    const finish = (value: unknown): unknown =>
      (runOrThrow(undefined, parseResult, [value], newState()) as unknown[])[0]
    return typeof (result as Partial<Promise<unknown>> | undefined)?.then === 'function'
      ? Promise.resolve(result).then(finish)
      : finish(result)
  }
  // An async function rejects; it never throws. It starts at once, unless there is a check to wait for.
  async function callAsync(this: unknown, ...args: unknown[]): Promise<unknown> {
    if (![...defs, ...returns].some(waits)) return call.apply(this, args)
    const parsed = async (parse: Parse, given: unknown[]): Promise<unknown[]> =>
      dataOf(await runSafelyAsync(undefined, parse, given, asyncState({}))) as unknown[]
    const result: unknown = await Reflect.apply(fn, this, await parsed(awaitArguments, args))
    return returns.length === 0 ? result : (await parsed(awaitResult, [result]))[0]
  }
  const wrapper = isAsync ? callAsync : call
  return Object.defineProperties(wrapper, { name: { value: fn.name }, length: { value: fn.length } })
}
