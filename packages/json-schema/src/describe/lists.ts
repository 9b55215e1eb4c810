import {
  type ArrayDef,
  type Def,
  type Filter,
  isWrapper,
  narrow,
  type SetDef,
  type TupleDef,
  traitsOf,
} from '@modelcast/core/kit'
import { anyOf, type JsonSchema, keywords, widened } from '../schema'
import { hasEncoder } from './encoders'
import { withDefault } from './json-forms'
import { mayGoUnwritten } from './presence'
import { itemOutcomes } from './selections'
import { partOf, type Site } from './site'

const SCALARS = ['string', 'int', 'number', 'bigint', 'boolean', 'datetime', 'uuid', 'bytes', 'literal', 'enum']

/** Whether two different values are surely written differently. Masks, excludes and encoders all lose something. */
function keepsDistinct(def: Def, site: Site): boolean {
  if (isWrapper(def)) return def.kind !== 'encode' && !mayGoUnwritten(def) && keepsDistinct(def.inner, site)
  return SCALARS.includes(def.kind) && !(def.kind === 'number' && def.options.allowInfNan) && !hasEncoder(def, site)
}

function itemSchema(def: Def, site: Site, key: string | number, filter: Filter | undefined): JsonSchema {
  const schema = site.job.describe(def, partOf(site, key, filter))
  // JSON has no holes, so an absent item is written as null.
  return site.mode === 'output' && mayGoUnwritten(def) ? widened(schema) : schema
}

function listOf(items: readonly JsonSchema[]): JsonSchema {
  return items.length > 0 ? { type: 'array', items: anyOf(items) } : { type: 'array', maxItems: 0 }
}

/** The schema of `t.array` and `t.set`. A set is read from an array that may have repeats. */
export function sequenceSchema(def: ArrayDef | SetDef, site: Site): JsonSchema {
  const { kept, dropsSome } = itemOutcomes(site.filter)
  const refusesRepeats = def.kind === 'array' && def.options.unique
  const isUnique =
    site.mode === 'input'
      ? refusesRepeats
      : (refusesRepeats || def.kind === 'set') && keepsDistinct(def.item, partOf(site, '*'))
  return {
    ...listOf(kept.map((filter) => itemSchema(def.item, site, '*', filter))),
    ...keywords({
      minItems: dropsSome ? undefined : def.options.minLength,
      maxItems: def.options.maxLength,
      uniqueItems: isUnique || undefined,
    }),
  }
}

/** The schema of `t.tuple`. */
export function tupleSchema({ items, rest }: TupleDef, site: Site): JsonSchema {
  if (rest && site.filter) {
    // Which item a selection drops depends on the length, so no position is certain.
    const { kept } = itemOutcomes(site.filter)
    return listOf([...items, rest].flatMap((item) => kept.map((filter) => itemSchema(item, site, '*', filter))))
  }
  const prefixItems = items.flatMap((item, index) => {
    const filter = narrow(site.filter, index, items.length)
    return filter === false ? [] : withDefault(itemSchema(item, site, index, filter), item, partOf(site, index, filter))
  })
  const minItems =
    site.mode === 'output'
      ? prefixItems.length
      : items.findLastIndex((item) => traitsOf(item).presence === 'required') + 1
  return keywords({
    type: 'array',
    prefixItems: prefixItems.length > 0 ? prefixItems : undefined,
    items: rest && itemSchema(rest, site, '*', undefined),
    minItems: minItems || undefined,
    maxItems: rest ? undefined : prefixItems.length,
  })
}
