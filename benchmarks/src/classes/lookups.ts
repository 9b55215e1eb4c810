import { strictEqual } from 'node:assert'
import type { Contestant } from '../harness/race'

/** A small key: where a product is kept. */
interface Place {
  readonly sku: string
  readonly store: number
  readonly shelf: number
}

/** One way to keep a number under a place. */
interface Store<Key> {
  keyOf(place: Place): Key
  set(key: Key, value: number): void
  get(key: Key): number | undefined
}

// Through JSON, so that each text is a flat string of its own, as one from a request would be.
const placeAt = (index: number): Place =>
  JSON.parse(
    `{"sku":"SKU-${String(index % 20_000).padStart(8, '0')}","store":${Math.floor(index / 20_000)},"shelf":${index % 7}}`,
  )

// A prime that divides no size, so that its multiples visit every key, far apart.
const STRIDE = 7_368_787

/** Looks up every key in turn, in an order unlike that of insertion, with equal keys that are not the stored ones. */
function lookingUp<Key>(load: () => Promise<Store<Key>>): (size: number) => Contestant {
  return (size) => async () => {
    const store = await load()
    for (let index = 0; index < size; index++) store.set(store.keyOf(placeAt(index)), index)
    const indexOf = (turn: number): number => (turn * STRIDE) % size
    const keys = Array.from({ length: size }, (_, turn) => store.keyOf(placeAt(indexOf(turn))))
    // The harness's own counter starts again with each batch, which would keep the same few entries in the cache.
    let turn = 0
    return {
      run() {
        turn = (turn + 1) % size
        return store.get(keys[turn] as Key)
      },
      check: (found) => strictEqual(found, indexOf(turn)),
    }
  }
}

async function placeModel(): Promise<(place: Place) => Place> {
  const { Model, t } = await import('modelcast')
  class Key extends Model({ sku: t.string(), store: t.int(), shelf: t.int() }, { frozen: true }) {}
  return (place) => Key.parse(place)
}

function byJson(keyOf: (place: Place) => Place): Store<Place> {
  const map = new Map<string, number>()
  return { keyOf, set: (key, value) => map.set(JSON.stringify(key), value), get: (key) => map.get(JSON.stringify(key)) }
}

/** A `HashMap` of frozen models. */
export const hashMap = lookingUp<Place>(async () => {
  const { HashMap, HashSet, Model, t } = await import('modelcast')
  // A program has other keys too, and code that has met only one class runs faster than it would there.
  for (let other = 0; other < 8; other++) {
    const Other = Model({ [`id${other}`]: t.number(), tags: t.array(t.string()) }, { frozen: true })
    new HashSet(Array.from({ length: 500 }, (_, id) => Other.parse({ [`id${other}`]: id >> 1, tags: ['a'] })))
  }
  const map = new HashMap<Place, number>()
  return { keyOf: await placeModel(), set: (key, value) => map.set(key, value), get: (key) => map.get(key) }
})

/** A Map keyed by the JSON of plain objects, which is quicker to write than that of models but is not the same job. */
export const mapOfPlainJson = lookingUp(async () => byJson((place) => place))

/** A Map keyed by the JSON of the same frozen models. */
export const mapOfModelJson = lookingUp(async () => byJson(await placeModel()))

/** Immutable.js's `Map` of `Record`s. */
export const immutableMap = lookingUp<object>(async () => {
  const immutable = await import('immutable')
  const Key = immutable.Record({ sku: '', store: 0, shelf: 0 })
  const map = immutable.Map<object, number>().asMutable()
  return { keyOf: (place) => Key(place), set: (key, value) => map.set(key, value), get: (key) => map.get(key) }
})
