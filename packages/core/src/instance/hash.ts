import type { Values } from '../def/def'
import { memoize } from '../def/memoize'
import { equalTo } from '../def/symbols'
import { entryDefs } from '../def/traverse'
import { descend } from '../issues/too-deep'
import { fieldsOf } from '../kinds/object/fields'
import * as word from './hash-words'
import { foldDouble, foldText, foldWord } from './hash-words'
import { extraKeys } from './own-values'
import { customKey, definedKeys, type TypedValue } from './typed-value'
import { type Run, type ValueVisitor, type Visit, type VisitBuilder, valueVisitor } from './value-visitor'

/** Name a method `[hashCode]()` to give a class its own hash. It returns a number, or any value that stands for one. */
export const hashCode: unique symbol = Symbol.for('modelcast.hashCode')

/** Gives a 32-bit hash, under which values that are `equals` agree. It takes no argument besides the value. */
export type HashStep = Visit<number>

/** Says how one sort of object is hashed. It is given the built-in way, which an opaque object does not have. */
export type HashPolicy = (builtIn: HashStep | undefined, typed: TypedValue) => HashStep

/** Makes the hash function for a seed. */
export function createHasher(seed: number, policy: HashPolicy): ValueVisitor<number> {
  const start = (sort: number): number => foldWord(seed, sort)
  const [integer, double, string, entry] = [
    start(word.INTEGER),
    start(word.DOUBLE),
    start(word.STRING),
    start(word.ENTRY),
  ]

  const primitive: HashStep = (value, _, __, run) => {
    if (typeof value === 'number') return (value | 0) === value ? foldWord(integer, value) : foldDouble(double, value)
    if (typeof value === 'string') {
      run.work += value.length >> 4
      return foldText(string, value)
    }
    if (typeof value === 'boolean') return foldWord(start(word.BOOLEAN), +value)
    if (typeof value === 'bigint') return foldText(start(word.BIGINT), value.toString(16))
    if (typeof value === 'symbol') return foldText(start(word.SYMBOL), value.description ?? '')
    return start(value === null ? word.NULL : word.UNDEFINED)
  }

  function builtIn({ sort, def }: TypedValue, part: Parameters<VisitBuilder<number>>[1]): HashStep | undefined {
    const first = part(0)
    const keyStart = (key: string): number => foldWord(entry, foldText(string, key))
    // A sum does not depend on the order of its terms.
    function sumOver(keys: string[], values: Values, depth: number, run: Run): number {
      let sum = 0
      for (const key of keys) sum = (sum + foldWord(keyStart(key), part(key)(values[key], 0, depth, run))) | 0
      return sum
    }
    const object = start(word.OBJECT)

    switch (sort) {
      case 'model': {
        const fields = fieldsOf(def).stored.map(({ name }) => ({ name, from: keyStart(name), hash: part(name) }))
        return (model, _, depth, run) => {
          let sum = sumOver(extraKeys(def, model), model, depth, run)
          for (const { name, from, hash } of fields) {
            const value = model[name]
            if (value !== undefined) sum = (sum + foldWord(from, hash(value, _, depth, run))) | 0
          }
          return foldWord(object, sum)
        }
      }
      case 'plain':
        return (values, _, depth, run) => foldWord(object, sumOver(definedKeys(values), values, depth, run))
      case 'array':
        return (items, _, depth, run) => {
          let hash = foldWord(start(word.ARRAY), items.length)
          for (let index = 0; index < items.length; index++)
            hash = foldWord(hash, part(index)(items[index], _, depth, run))
          return hash
        }
      case 'set':
      case 'map': {
        const hashKey = hasher(entryDefs(def).key)
        return (collection, _, depth, run) => {
          let sum = 0
          for (const [key, item] of collection.entries()) {
            const hash = first(item, _, depth, run)
            sum = (sum + foldWord(sort === 'set' ? entry : foldWord(entry, hashKey(key, _, depth, run)), hash)) | 0
          }
          return foldWord(start(sort === 'set' ? word.SET : word.MAP), sum)
        }
      }
      case 'bytes':
        return (bytes, _, __, run) => {
          let hash = foldWord(start(word.BYTES), bytes.length)
          for (let at = 0; at < bytes.length; at += 4, run.work++) {
            hash = foldWord(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24))
          }
          return hash
        }
      case 'date':
        return (date) => foldDouble(start(word.DATE), date.getTime())
      case 'secret':
        return (secret, _, depth, run) => foldWord(start(word.SECRET), first(secret.reveal(), _, depth, run))
      case 'custom': {
        const hashKey = hasher(def.key ? undefined : def.from)
        return (value, _, depth, run) => foldWord(start(word.CUSTOM), hashKey(customKey(def, value), _, depth, run))
      }
      default:
        return undefined
    }
  }

  const hasher = valueVisitor(primitive, (typed, part) => policy(builtIn(typed, part), typed))
  return hasher
}

/** A number that is drawn once for each object. */
export const identityOf: (value: object) => number = /* @__PURE__ */ memoize(() => (Math.random() * 2 ** 32) | 0)

/** Tells apart the classes that have the same fields, and the custom types that have the same keys. */
export function saltOf({ sort, def }: TypedValue): number {
  return sort === 'model' ? identityOf(def.class) : sort === 'custom' ? identityOf(def.is) : 0
}

let session: ValueVisitor<number> | undefined

/** Hashes any value, for use within this process. The random seed keeps an input from being built to collide. */
export function sessionHasher(): ValueVisitor<number> {
  session ??= createHasher(identityOf({}), (builtIn = identityOf, typed) => {
    const salt = saltOf(typed)
    // Objects that have their own equality but no hash of their own can only share a bucket.
    return (value, _, depth, run) =>
      value[equalTo]
        ? sessionHasher()(undefined)(value[hashCode]?.(), _, descend(depth), run)
        : builtIn(value, _, depth, run) ^ salt
  })
  return session
}
