import { type LengthOptions, t } from '@modelcast/core'
import {
  type ArrayDef,
  type Def,
  duplicateFinder,
  type MapDef,
  parseInit,
  type RecordDef,
  type SetDef,
  type TupleDef,
  traitsOf,
  unwrap,
} from '@modelcast/core/kit'
import * as fc from 'fast-check'
import { lists, shortLists } from './lengths'
import type { Place, Source } from './place'
import { sift } from './sieve'
import { texts } from './text'

/** Makes the values of one part of a container. */
export type PartMaker = (def: Def, key: string | number, place: Place) => Source

const SMALL_KINDS = ['string', 'int', 'number', 'bigint', 'boolean', 'datetime', 'uuid', 'literal', 'enum']

/** Lists of items. Large items come in short lists, or sizes would multiply at each level. */
function listsOf<T>(
  def: Def,
  item: fc.Arbitrary<T> | undefined,
  options: LengthOptions,
): fc.Arbitrary<T[]> | undefined {
  if (!item) return options.minLength ? undefined : fc.constant(0).map(() => [])
  return SMALL_KINDS.includes(unwrap(def).kind) ? lists(item, options, 6) : shortLists(item, options, 3)
}

/** Lists in which no two items have equal keys. fast-check's own would try for ever where there are too few. */
function distinctLists<T>(
  def: Def,
  item: fc.Arbitrary<T> | undefined,
  options: LengthOptions,
  place: Place,
  finder: () => (item: T) => boolean,
): fc.Arbitrary<T[]> | undefined {
  const { minLength = 0, maxLength } = options
  const drawn = item && minLength > 1 ? shortLists(item, { minLength }, 5 * minLength) : listsOf(def, item, options)
  const longEnough = t.array(t.unknown(), { minLength }).def
  const distinct =
    drawn &&
    sift(drawn, place, (items) => {
      const isDuplicate = finder()
      return parseInit(longEnough, items.filter((one) => !isDuplicate(one)).slice(0, maxLength))
    })
  return distinct as fc.Arbitrary<T[]> | undefined
}

/** Values of `t.array` and `t.set`. */
export function sequences(def: ArrayDef | SetDef, place: Place, part: PartMaker): Source {
  const item = part(def.item, '*', place)
  if (def.kind === 'array' && !def.options.unique) return listsOf(def.item, item, def.options)
  const items = distinctLists(def.item, item, def.options, place, () => duplicateFinder(def.item))
  return def.kind === 'set' ? items?.map((list) => new Set(list)) : items
}

/** Values of `t.tuple`. */
export function tuples(def: TupleDef, place: Place, part: PartMaker): Source {
  const items = def.items.map((item, index) => part(item, index, place))
  if (!items.every((item) => item !== undefined)) return undefined
  const rest = def.rest && listsOf(def.rest, part(def.rest, '*', place), {})
  const lastNeeded = def.items.findLastIndex((item) => traitsOf(item).presence !== 'optional')
  return fc.tuple(fc.tuple(...items), rest ?? fc.constant([])).map(([fixed, more]) => {
    // JSON has no gaps in its arrays, so an absent item ends the tuple wherever it can.
    const end = fixed.indexOf(undefined, lastNeeded + 1)
    return end === -1 ? [...fixed, ...more] : fixed.slice(0, end)
  })
}

/** Values of `t.record` and `t.map`. */
export function mappings(def: RecordDef | MapDef, place: Place, part: PartMaker): Source {
  const key = def.key ? part(def.key, '(key)', place) : texts()
  const value = part(def.value, '*', place)
  const entries = distinctLists(def.value, key && value && fc.tuple(key, value), def.options, place, () => {
    // In JSON, 1 and "1" are one key.
    const [isEqual, readsAlike] = [duplicateFinder(def.key), duplicateFinder(undefined)]
    return ([one]) => isEqual(one) || (typeof one !== 'object' && readsAlike(String(one)))
  })
  return entries?.map((list) => (def.kind === 'map' ? new Map(list) : Object.fromEntries(list)))
}
