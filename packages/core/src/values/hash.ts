import { isObject } from '../def/classify'
import type { Def, Values } from '../def/def'
import { equalTo } from '../def/symbols'
import { entryDefs, itemDef } from '../def/traverse'
import { descend } from '../errors/too-deep'
import { fieldsOf } from '../fields/fields'
import { type Anatomy, anatomyOf, customKey, definedKeys, propertyDef, secretContent } from './anatomy'
import { extraKeys } from './own-values'
import type { Secret } from './secret'

/** What differs between the users of `hashValue`. */
export interface Hashing {
  readonly seed: number
  /** Is asked first about each object. It must answer for one of an unknown class, and for one with `equalTo`. */
  own(value: object, anatomy: Anatomy): number | undefined
}

let session: Hashing | undefined

/** Hashing for use within this process. The random seed keeps an input from being built to collide. */
export function sessionHashing(): Hashing {
  if (session) return session
  const identities = new WeakMap<object, number>()
  const random = (): number => (Math.random() * 2 ** 32) | 0
  session = {
    seed: random(),
    own(value, { sort }) {
      // Nothing is known about a class's own equality, so all such objects share a bucket.
      if (equalTo in value) return 0
      if (sort === 'instance' && !identities.has(value)) identities.set(value, random())
      return identities.get(value)
    },
  }
  return session
}

/** Folds one 32-bit word into a hash. */
export function mix(hash: number, word: number): number {
  const spread = Math.imul(hash ^ word, 0x9e3779b1)
  const folded = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b)
  return folded ^ (folded >>> 13)
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

function hashText(start: number, text: string): number {
  let hash = mix(start, text.length)
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index))
  return hash
}

function hashPrimitive(seed: number, value: unknown): number {
  if (typeof value === 'string') return hashText(seed, value)
  if (typeof value !== 'number' || Number.isNaN(value)) return hashText(~seed, String(value))
  if ((value | 0) === value) return mix(mix(seed, -1), value)
  bits.setFloat64(0, value)
  return mix(mix(seed, bits.getInt32(0)), bits.getInt32(4))
}

/** A 32-bit hash under which values that are `equals` agree. */
export function hashValue(declared: Def | undefined, value: unknown, hashing: Hashing, depth = 0): number {
  const { seed } = hashing
  if (!isObject(value)) return hashPrimitive(seed, value)
  const anatomy = anatomyOf(declared, value)
  const own = hashing.own(value, anatomy)
  if (own !== undefined) return own

  const { sort, def } = anatomy
  const part = (type: Def | undefined, item: unknown): number => hashValue(type, item, hashing, descend(depth))
  const property = (key: string): number =>
    mix(hashText(seed, key), part(propertyDef(def, key), (value as Values)[key]))
  // A sum does not depend on the order of its terms.
  const unordered = (hashes: number[]): number =>
    mix(
      seed,
      hashes.reduce((sum, hash) => (sum + hash) | 0, 0),
    )
  switch (sort) {
    case 'custom':
      return part(undefined, customKey(def, value))
    case 'model':
      return fieldsOf(def).stored.reduce(
        (hash, field) => mix(hash, part(field.def, (value as Values)[field.name])),
        unordered(extraKeys(def, value).map(property)),
      )
    case 'plain':
      return unordered(definedKeys(value as Values).map(property))
    case 'array':
      return Array.from(value as unknown[]).reduce<number>(
        (hash, item, index) => mix(hash, part(itemDef(def, index), item)),
        seed,
      )
    case 'bytes':
      return (value as Uint8Array).reduce(mix, mix(seed, (value as Uint8Array).length))
    case 'set':
      return unordered(Array.from(value as Set<unknown>, (item) => part(itemDef(def, 0), item)))
    case 'map': {
      const types = entryDefs(def)
      return unordered(
        Array.from(value as Map<unknown, unknown>, ([key, item]) =>
          mix(mix(seed, part(types.key, key)), part(types.value, item)),
        ),
      )
    }
    case 'secret':
      return hashValue(secretContent(def), (value as Secret).reveal(), hashing, depth)
    default:
      return hashPrimitive(seed, (value as Date).getTime())
  }
}
