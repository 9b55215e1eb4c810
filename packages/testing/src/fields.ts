import { assemble, clone, type Field, type FieldedDef, fieldsOf } from '@modelcast/core/kit'
import * as fc from 'fast-check'
import type { PartMaker } from './collections'
import type { Place, Source } from './place'
import { sift } from './sieve'

/** Values that are now and then absent, and shrink to that. */
export function orAbsent(values: Source): fc.Arbitrary<unknown> {
  return values ? fc.option(values, { nil: undefined, freq: 3 }) : fc.constant(undefined)
}

/** Any JSON value, as `JSON.parse` would give it. */
export function jsonValues(): fc.Arbitrary<unknown> {
  return fc.json({ maxDepth: 2 }).map((text) => JSON.parse(text))
}

function fieldValues(field: Field, place: Place, part: PartMaker): Source {
  const values = part(field.def, field.name, place)
  if (!field.default || (place.overrides && Object.hasOwn(place.overrides, field.name))) return values
  // A factory may read the clock or draw a random id, and then a seed would not give the same value again.
  return values && typeof field.default.default === 'function' ? values : orAbsent(values)
}

function asSupplied({ config }: FieldedDef, field: Field, value: unknown): unknown {
  if (config.emptyAsAbsent && value === '') return undefined
  // Freezing changes what it is given, and shrinking gives the same parts again.
  return config.frozen ? clone(field.def, value) : value
}

/** Values of a model or a `t.object`. */
export function instances(def: FieldedDef, place: Place, part: PartMaker): Source {
  const { parsed } = fieldsOf(def)
  const columns = parsed.map((field) => fieldValues(field, place, part))
  if (!columns.every((column) => column !== undefined)) return undefined
  const takesExtras = def.config.extra === 'allow' && !(def.kind === 'model' && def.root)
  const typed = fieldsOf(def).extras
  const extraValues = takesExtras && (typed ? part(typed, '*', place) : jsonValues())
  const extras = extraValues
    ? fc.array(fc.tuple(fc.constantFrom('extra', 'x-note', 'other key'), extraValues), { maxLength: 2 })
    : fc.constant([])
  return sift(fc.tuple(fc.tuple(...columns), extras), place, ([values, more]) => {
    const entries = [...more, ...parsed.map((field, index) => [field.name, asSupplied(def, field, values[index])])]
    return assemble(def, Object.fromEntries(entries), place.context)
  })
}
