import { t } from '@modelcast/core'
import {
  clone,
  type Def,
  type FieldedDef,
  type InstanceOfDef,
  isObject,
  isWrapper,
  modelOf,
  type SecretDef,
  traitsOf,
  type Values,
  type Visitor,
  visit,
  type WrapperDef,
} from '@modelcast/core/kit'
import * as fc from 'fast-check'
import { mappings, type PartMaker, sequences, tuples } from './collections'
import { instances, jsonValues, orAbsent } from './fields'
import { bigints, ints, numbers } from './numbers'
import { checkedOverrides, overrideFor } from './overrides'
import { type AnyOverride, isArbitrary, needsOverride, type Place, type Source } from './place'
import { parsedBy } from './sieve'
import { bytes, strings } from './text'

// The years 1 to 9999, which a datetime may have.
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_300_799_999]

/** A member on its own may be null, or lack an optional tag. A tagged union takes neither. */
function taggedBy(name: string): Def {
  const hasTag = (value: unknown): boolean =>
    isObject(value) && (modelOf(value)?.root ? hasTag((value as Values).root) : (value as Values)[name] !== undefined)
  return t.unknown().check(hasTag, { message: 'Expected a tag' }).def
}

/** Makes the function that gives a type's values. It builds each type once for each depth, however often it is used. */
export function valueMaker(): (def: Def, override: AnyOverride | undefined, place: Place) => Source {
  const built = new Map<Def, Map<number, Source>>()

  function valuesOf(def: Def, place: Place): Source {
    if (place.overrides) return visit(def, visitor, place)
    const byDepth = built.get(def) ?? new Map<number, Source>()
    built.set(def, byDepth)
    if (!byDepth.has(place.depth)) byDepth.set(place.depth, visit(def, visitor, place))
    return byDepth.get(place.depth)
  }

  /** Absence is added here, outside all modifiers, since no check or hook ever sees it. */
  function whole(def: Def, override: AnyOverride | undefined, place: Place): Source {
    if (isArbitrary(override)) return parsedBy(def, override, place)
    const values = valuesOf(def, { ...place, overrides: checkedOverrides(def, override, place) })
    return traitsOf(def).presence === 'optional' ? orAbsent(values) : values
  }

  const part: PartMaker = (def, key, place) =>
    whole(def, overrideFor(place, key), { ...place, path: [...place.path, key] })
  const inner = (def: WrapperDef, place: Place): Source => valuesOf(def.inner, place)

  /** Runs one step of parsing on values that have been through the steps inside it. */
  function step(def: WrapperDef | SecretDef, place: Place): Source {
    const anything = t.unknown().def
    const made = valuesOf(isWrapper(def) ? def.inner : def.content, place)
    // A hook may change its value in place, and shrinking gives the same parts again.
    const values = def.kind === 'after' ? made?.map((value) => clone(def, value)) : made
    return (
      values && parsedBy(isWrapper(def) ? { ...def, inner: anything } : { ...def, content: anything }, values, place)
    )
  }

  function fielded(def: FieldedDef, place: Place): Source {
    const forClass = def.kind === 'model' ? place.classes.get(def.class) : undefined
    if (isArbitrary(forClass) && !place.overrides) return parsedBy(def, forClass, place)
    const shared = isArbitrary(forClass) ? undefined : checkedOverrides(def, forClass, place)
    const inside = shared ? { ...place, overrides: { ...shared, ...place.overrides } } : place
    const isRoot = def.kind === 'model' && def.root
    return instances(def, inside, isRoot ? (root) => valuesOf(root, inside) : part)
  }

  function foreign(def: InstanceOfDef, place: Place): Source {
    const given = place.classes.get(def.class)
    if (isArbitrary(given)) return parsedBy(def, given, place)
    const { name } = def.class
    throw needsOverride(
      place,
      `an instance of ${name} cannot be made up.`,
      `, or { classes: [[${name}, yourArbitrary]] }`,
    )
  }

  const visitor: Visitor<Source, [Place]> = {
    string: (def, place) => parsedBy(def, strings(def.options, place), place),
    int: (def, place) => parsedBy(def, ints(def.options), place),
    number: (def, place) => parsedBy(def, numbers(def.options), place),
    bigint: (def, place) => parsedBy(def, bigints(def.options), place),
    boolean: () => fc.boolean(),
    null: () => fc.constant(null),
    unknown: jsonValues,
    datetime(def, place) {
      const min = Math.max(def.options.min?.getTime() ?? EARLIEST, EARLIEST)
      const max = Math.min(def.options.max?.getTime() ?? LATEST, LATEST)
      return parsedBy(
        def,
        ints({ min, max }).map((time) => new Date(time)),
        place,
      )
    },
    uuid: ({ options: { version } }) => fc.uuid(version === undefined ? {} : { version }),
    bytes: (def, place) => parsedBy(def, bytes(def.options), place),
    literal: (def) => fc.constantFrom(...def.values),
    enum: (def) => fc.constantFrom(...def.values),
    instanceOf: foreign,
    array: (def, place) => sequences(def, place, part),
    set: (def, place) => sequences(def, place, part),
    tuple: (def, place) => tuples(def, place, part),
    record: (def, place) => mappings(def, place, part),
    map: (def, place) => mappings(def, place, part),
    union(def, place) {
      const members = def.members.flatMap((member) => valuesOf(member, place) ?? [])
      if (members.length === 0) return undefined
      const values = fc.oneof({ withCrossShrink: true }, ...members)
      const { discriminator } = def.options
      return discriminator === undefined
        ? values
        : parsedBy(def.fallback === undefined ? taggedBy(discriminator) : def, values, place)
    },
    lazy: (def, place) => (place.depth > 0 ? valuesOf(def.get(), { ...place, depth: place.depth - 1 }) : undefined),
    json: (def, place) => valuesOf(def.content, place),
    secret: step,
    custom(def, place) {
      if (!def.arbitrary) {
        const wires = valuesOf(def.from, { ...place, overrides: undefined })
        return wires && parsedBy({ ...def, from: t.unknown().def }, wires, place)
      }
      const inputs = def.arbitrary(fc)
      if (inputs === null) return undefined
      if (isArbitrary(inputs)) return parsedBy(def, inputs, place)
      throw needsOverride(place, `the arbitrary of ${def.name ?? 't.custom'} did not return a fast-check arbitrary.`)
    },
    model: fielded,
    object: fielded,
    nullable(def, place) {
      const values = inner(def, place)
      return values ? fc.option(values, { freq: 4 }) : fc.constant(null)
    },
    check: step,
    checkAsync: inner,
    transform: inner,
    catch: inner,
    after: step,
    optional: inner,
    default: inner,
    before: inner,
    encode: inner,
    annotated: inner,
  }
  return whole
}
