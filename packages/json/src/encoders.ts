import { type AnyType, DefinitionError, type EncodeContext, type Encoders } from '@modelcast/core'
import { defOf, type Encoding, isObject, quote } from '@modelcast/core/kit'

/** A class, or a constructor of primitives such as `BigInt`. */
interface Target<T> {
  readonly prototype: T
}

/** What an encoder is given for a target: an instance, or the primitive that the class wraps. */
type Encoded<T> = T extends (abstract new (
  ...args: never
) => infer Instance extends object)
  ? Unboxed<Instance>
  : T extends Target<infer Instance>
    ? Unboxed<Instance>
    : never
type Unboxed<T> = T extends { valueOf(): infer Primitive extends string | number | boolean | bigint | symbol }
  ? Primitive extends T
    ? Primitive
    : T
  : T

// The result is typed as void, which takes any result without working it out. Inside a model's own declaration,
// working it out would need the class that is being declared.
type Encode<T> = (value: T, ctx: EncodeContext) => void

/** The JSON form of one class and its subclasses. Give it to `encoders`. */
export interface Encoder extends Encoding {
  /** The prototype of the class that it serves. */
  target(): object
}

/**
 * Says how a class and its subclasses are written as JSON. `wire` is the type of what `encode` returns, for the output
 * schema. For a class that is declared later, give an arrow function: `encoder(() => User, (user) => user.id)`.
 */
export function encoder<Later extends Target<unknown>, _ = never>(
  target: () => Later,
  encode: Encode<Encoded<Later>>,
  wire?: AnyType,
): Encoder
export function encoder<Class extends Target<unknown>>(
  target: Class,
  encode: Encode<Encoded<Class>>,
  wire?: AnyType,
): Encoder
export function encoder(target: unknown, encode: Encode<never>, wire?: AnyType): Encoder {
  if (typeof target !== 'function' || typeof encode !== 'function') {
    throw new DefinitionError('encoder takes a class and a function, as in encoder(Date, (date) => date.getTime()).')
  }
  return Object.freeze({
    encode: encode as Encoding['encode'],
    wire: wire && defOf(wire),
    // An arrow function has no prototype, which tells it from a class.
    target: () => prototypeOf(target.prototype ? target : target()),
  })
}

function prototypeOf(target: unknown): object {
  if (typeof target === 'function' && isObject(target.prototype)) return target.prototype
  throw new DefinitionError(`An encoder's arrow function must return a class, not ${quote(target)}.`)
}

/** Collects encoders for a model's config or for one call. Of two for one class, the later wins. */
export function encoders(...list: readonly Encoder[]): Encoders {
  if (!list.every((entry) => typeof entry?.target === 'function')) {
    throw new DefinitionError('encoders takes the results of encoder(...), each as an argument of its own.')
  }
  let byClass: Map<object, Encoder> | undefined
  const nearest = new WeakMap<object, Encoder | undefined>()

  function find(prototype: object): Encoder | undefined {
    if (!nearest.has(prototype)) {
      byClass ??= new Map(list.map((entry) => [entry.target(), entry]))
      const parent: object | null = Object.getPrototypeOf(prototype)
      nearest.set(prototype, byClass.get(prototype) ?? (parent ? find(parent) : undefined))
    }
    return nearest.get(prototype)
  }
  const merge = (child: Encoders): Encoders => encoders(...list, ...(child as typeof collected).list)
  const collected: Encoders & { readonly list: readonly Encoder[] } = { list, find, merge }
  return Object.freeze(collected)
}
