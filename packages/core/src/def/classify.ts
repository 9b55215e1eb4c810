import type { ModelDef, Values } from './def'
import { shared } from './shared'
import { BRAND, DECLARATION, hasBrand } from './symbols'

/** The sorts of run-time value that modelcast tells apart. An `instance` is an object of any other class. */
export type ValueClass =
  | 'undefined'
  | 'null'
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'string'
  | 'symbol'
  | 'function'
  | 'array'
  | 'plain'
  | 'model'
  | 'secret'
  | 'date'
  | 'bytes'
  | 'set'
  | 'map'
  | 'instance'

// By tag, not `instanceof`, so that values from another realm (a frame, a test sandbox) count.
const BUILT_INS: Record<string, ValueClass> = {
  '[object Date]': 'date',
  '[object Uint8Array]': 'bytes',
  '[object Set]': 'set',
  '[object Map]': 'map',
}

/** Whether a value is an object, arrays included. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

// For each class that is known by its tag, a member that only a real one has, or can read.
const PROOFS: Record<string, string> = {
  '[object Date]': 'getTime',
  '[object Uint8Array]': 'byteLength',
  '[object ArrayBuffer]': 'byteLength',
  '[object Set]': 'size',
  '[object Map]': 'size',
  '[object Blob]': 'size',
  '[object File]': 'size',
  '[object URL]': 'href',
  '[object Decimal]': 's',
}

/**
 * The tag that `Object.prototype.toString` gives, such as `[object Date]`. An object that has only the tag of such a
 * class, as `Object.create(Map.prototype)` does, is `[object Object]`.
 */
export function tagOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value)
  return tag === '[object Object]' || !isObject(value) || isGenuine(value as Values, tag) || hasBrand(value, 'StandIn')
    ? tag
    : '[object Object]'
}

/** An empty object that passes for an instance, to ask a custom type's `is` about a class. */
export function standInOf(prototype: object): object {
  return Object.create(prototype, { [BRAND]: { value: 'StandIn' } })
}

function isGenuine(value: Values, tag: string): boolean {
  try {
    const proof = PROOFS[tag]
    if (proof) return value[proof] !== undefined
    if (tag === '[object FormData]' || tag === '[object URLSearchParams]') (value.has as (key: string) => boolean)('')
    // Each of Temporal's types has one of these getters, which throws for an impostor.
    else if (tag.startsWith('[object Temporal.'))
      value.calendarId ?? value.nanosecond ?? value.sign ?? value.epochMilliseconds
    return true
  } catch {
    return false
  }
}

/** Whether a value is a bag of keys, as a literal, `JSON.parse`, a query parser or `process.env` makes it. */
export function isPlain(value: unknown): value is Values {
  if (!isObject(value)) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return (Object.getPrototypeOf(prototype) === null && tagOf(value) === '[object Object]') || isProcessEnv(value)
}

/** Whether a value is `process.env`, which holds only text. */
export function isProcessEnv(value: object): boolean {
  return value === (globalThis as { process?: { env?: object } }).process?.env
}

/** The defs of classes that were adapted and so carry none themselves, by prototype. */
export function adaptedClasses(): WeakMap<object, ModelDef> {
  return shared('adapted', () => new WeakMap())
}

/** The def of an instance's own class, if that is a model, a dataclass or an adapted class. */
export function modelOf(value: object): ModelDef | undefined {
  const owner = Object.getPrototypeOf(value)?.constructor as { [DECLARATION]?: unknown; def: ModelDef } | undefined
  if (owner?.[DECLARATION]) return owner.def
  // A class can be adapted in several ways, so an instance may have an entry of its own.
  for (let holder: object | null = value; holder !== null; holder = Object.getPrototypeOf(holder)) {
    const def = adaptedClasses().get(holder)
    if (def) return def
  }
  return undefined
}

/** Says what sort of run-time value this is. */
export function classify(value: unknown): ValueClass {
  const type = typeof value
  if (type !== 'object') return type
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (isPlain(value)) return 'plain'
  if (modelOf(value as object)) return 'model'
  return hasBrand(value, 'Secret') ? 'secret' : (BUILT_INS[tagOf(value)] ?? 'instance')
}

/** Sets an own key. Plain assignment to `__proto__` would change the prototype instead. */
export function setOwn(target: Values, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
}

/** Reads an own key, never an inherited one. */
export function getOwn<T>(source: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined
}
