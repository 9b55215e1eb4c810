import { type AnyType, DefinitionError, type EncodeContext, type Encoders } from '@modelcast/core'
import { type Class, defOf, type Encoding, isObject, quote } from '@modelcast/core/kit'

/** What an encoder is given for a class: an instance, or the primitive that the class wraps. */
type Unboxed<T> = T extends { valueOf(): infer Primitive extends string | number | boolean }
  ? Primitive extends T
    ? Primitive
    : T
  : T

// A result that is typed as void is never worked out, which inside a model's own declaration would need that model.
type Encode<T> = (value: T, ctx: EncodeContext) => void

/** The JSON form of one class and its subclasses. Give it to `encoders`. */
export interface Encoder extends Encoding {
  /** The prototype of the class that it serves. */
  target(): object
}

// The first form takes its type from the callback's annotation, without a look at the class. Without one it is skipped.
/**
 * Says how a class and its subclasses are written as JSON. `wire` is the type of what `encode` returns, for the output
 * schema. For a class that is declared later, give an arrow function: `encoder(() => User, (user) => user.id)`.
 * Inside that class's own declaration, write the callback's types out: `(user: User): number => user.id`.
 *
 * @example
 * const millis = encoder(Date, (date) => date.getTime(), t.int())
 * toJson([new Date(5)], { encoders: encoders(millis) }) // '[5]'
 */
export function encoder<T = never>(
  target: [T] extends [never] ? never : () => void,
  encode: Encode<T>,
  wire?: AnyType,
): Encoder
/** Says how a class and its subclasses are written as JSON. `wire` is the type of what `encode` returns. */
export function encoder<T>(target: Class<T>, encode: Encode<Unboxed<T>>, wire?: AnyType): Encoder
export function encoder<T>(target: () => Class<T>, encode: Encode<T>, wire?: AnyType): Encoder
export function encoder(target: BigIntConstructor, encode: Encode<bigint>, wire?: AnyType): Encoder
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

/** A frame, `vm` or Jest has its own `Date`, `Map` and so on, which an encoder takes for this realm's. */
function inThisRealm(prototype: object): object {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  const isBuiltIn =
    typeof owner === 'function' && /\{\s*\[native code]\s*}\s*$/.test(Function.prototype.toString.call(owner))
  const local: unknown = isBuiltIn && Reflect.get(globalThis, owner.name)
  return typeof local === 'function' ? local.prototype : prototype
}

/**
 * Collects encoders for a model's config or for one call. Of two for one class, the later wins.
 *
 * @example
 * const millis = encoder(Date, (date) => date.getTime(), t.int())
 * class Scan extends Model({ at: t.datetime() }, { encoders: encoders(millis) }) {}
 * toJson(new Scan({ at: new Date(5) })) // '{"at":5}'
 */
export function encoders(...list: readonly Encoder[]): Encoders {
  if (!list.every((entry) => typeof entry?.target === 'function')) {
    throw new DefinitionError('encoders takes the results of encoder(...), each as an argument of its own.')
  }
  let byClass: Map<object, Encoder> | undefined
  const nearest = new WeakMap<object, Encoder | undefined>()

  function find(prototype: object): Encoder | undefined {
    if (!nearest.has(prototype)) {
      byClass ??= new Map(list.map((entry) => [inThisRealm(entry.target()), entry]))
      const parent: object | null = Object.getPrototypeOf(prototype)
      nearest.set(prototype, byClass.get(inThisRealm(prototype)) ?? (parent ? find(parent) : undefined))
    }
    return nearest.get(prototype)
  }
  const merge = (child: Encoders): Encoders => encoders(...list, ...child.list)
  return Object.freeze({ list, find, merge })
}
