import type { Def, HasDef } from '../def/def'
import type { AsyncOptions } from '../engine/options'
import { addParts } from '../engine/parts'
import { dataOf, type ParseResult } from '../engine/run'
import { parseAsync } from '../engine/waiting/await'
import { transform } from '../kinds/conversions/transform'
import { alias, encode, exclude, include, messages, meta, readonly, strict } from '../kinds/modifiers/annotations'
import { after, before, check } from '../kinds/modifiers/callbacks'
import { withCatch } from '../kinds/modifiers/catch'
import { checkAsync } from '../kinds/modifiers/check-async'
import { nullable, optional, withDefault } from '../kinds/modifiers/presence'
import { EVERY_PART } from './features'
import { TypeObject } from './type'

/** A type from `t`. `attachModifiers` gives it the rest of its methods. */
export class ChainableType extends TypeObject {
  get parseAsync(): (input: unknown, options?: AsyncOptions | number) => Promise<unknown> {
    return (input, options) => parseAsync(this.def, input, options).then(dataOf)
  }

  get safeParseAsync(): (input: unknown, options?: AsyncOptions | number) => Promise<ParseResult<unknown>> {
    return (input, options) => parseAsync(this.def, input, options)
  }

  brand(): this {
    return this
  }
}

/** Each modifier, by the name of its method. */
const MODIFIERS = {
  optional,
  nullable,
  default: withDefault,
  check,
  checkAsync,
  transform,
  catch: withCatch,
  before,
  after,
  encode,
  alias,
  meta,
  messages,
  readonly,
  strict,
  exclude,
  include,
}

/** Makes plain functions the methods of an object. `call` says how a method's `this` and arguments reach its function. */
export function attachMethods<F, This>(
  target: object,
  functions: Readonly<Record<string, F>>,
  call: (fn: F, self: This, args: never) => unknown,
): void {
  for (const [name, fn] of Object.entries(functions)) {
    function method(this: This, ...args: never[]): unknown {
      return call(fn, this, args as never)
    }
    Object.defineProperty(target, name, { value: method, writable: true, configurable: true })
  }
}

/** The modifiers that only `t` types have. On a class they could collide with its own statics. */
export const TYPES_ONLY: readonly string[] = ['checkAsync', 'transform', 'catch', 'messages']

let hasModifiers = false

/** Gives types their modifiers, and the engine all its parts. It waits for the first type, so that importing does nothing. */
export function attachModifiers(): void {
  if (hasModifiers) return
  hasModifiers = true
  addParts(...EVERY_PART, { typeFor })
  attachMethods<(inner: Def, ...args: never) => Def, HasDef>(
    ChainableType.prototype,
    MODIFIERS,
    (modifier, self, args) => new ChainableType(modifier(self.def, ...args)),
  )
}

/** The type object for a def, under the static type that a builder promises. This is the one cast between the two. */
export function typeFor<T>(def: Def): T {
  attachModifiers()
  return new ChainableType(def) as T
}
