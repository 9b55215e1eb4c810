import { t } from '@modelcast/core'
import fc from 'fast-check'
import type { Features } from './features'
import { ints, keys, leaf, strings } from './leaves'
import { oneOf, type Recipe, showOptions, sometimes, type Untyped } from './recipe'

// No minimum is above 1, which even a type with a single value can meet.
const lengths = fc.constantFrom<{ minLength?: number; maxLength?: number }>({}, {}, { minLength: 1 }, { maxLength: 3 })

function container(builder: keyof typeof t, parts: Recipe[], options: { minLength?: number }, empty: unknown): Recipe {
  return {
    text: `t.${builder}(${parts.map(({ text }) => text).join(', ')}${showOptions(options)})`,
    build: (workshop) => (t[builder] as Untyped)(...parts.map((part) => part.build(workshop)), options),
    fallback: options.minLength ? undefined : { value: empty },
  }
}

/** The recipe for an array. */
export function arrayOf(item: Recipe, options = {}): Recipe {
  return container('array', [item], options, [])
}

/** The recipe for a union. */
export function unionOf(members: Recipe[], options = {}): Recipe {
  return {
    text: `t.union([${members.map(({ text }) => text).join(', ')}]${showOptions(options)})`,
    build: (workshop) =>
      t.union(
        members.map((member) => member.build(workshop)),
        options,
      ),
  }
}

function keyedRecord(key: Recipe, value: Recipe): Recipe {
  return {
    text: `t.record(${value.text}, { key: ${key.text} })`,
    build: (workshop) => t.record(value.build(workshop), { key: key.build(workshop) }),
    fallback: { value: {} },
  }
}

function tupleOf(items: Recipe[], rest: Recipe | undefined): Recipe {
  return {
    text: `t.tuple([${items.map(({ text }) => text).join(', ')}]${rest ? `, { rest: ${rest.text} }` : ''})`,
    build: (workshop) =>
      t.tuple(
        items.map((item) => item.build(workshop)),
        { rest: rest?.build(workshop) },
      ),
  }
}

function wrapped(builder: 'json' | 'secret', content: Recipe): Recipe {
  return { text: `t.${builder}(${content.text})`, build: (workshop) => t[builder](content.build(workshop)) }
}

/** Lists and mappings of `parts`, and the types that wrap one. */
export function containers(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  return oneOf(
    fc.tuple(parts, lengths, sometimes(4, { unique: true })).map(([item, a, b]) => arrayOf(item, { ...a, ...b })),
    fc.tuple(parts, lengths).map(([item, options]) => container('set', [item], options, new Set())),
    fc.oneof(
      fc.tuple(parts, lengths).map(([value, options]) => container('record', [value], options, {})),
      fc.tuple(keys, parts).map(([key, value]) => keyedRecord(key, value)),
    ),
    fc.tuple(keys, parts, lengths).map(([key, value, options]) => container('map', [key, value], options, new Map())),
    fc
      .tuple(fc.array(parts, { maxLength: 3 }), fc.option(parts, { nil: undefined, freq: 2 }))
      .map(([items, rest]) => tupleOf(items, rest)),
    oneOf(
      parts.map((content) => wrapped('json', content)),
      features.secrets && fc.oneof(strings, parts).map((content) => wrapped('secret', content)),
    ),
  )
}

/** Unions without a tag. Unless they may be ambiguous, each member has a JSON type of its own. */
export function unions(
  parts: fc.Arbitrary<Recipe>,
  objects: fc.Arbitrary<Recipe>,
  features: Features,
): fc.Arbitrary<Recipe> {
  const distinct = fc.shuffledSubarray<fc.Arbitrary<Recipe>>(
    [strings, ints, fc.constant(leaf('boolean', true)), fc.constant(leaf('null', null)), parts.map(arrayOf), objects],
    { minLength: 2, maxLength: 3 },
  )
  const any = (members: fc.Arbitrary<Recipe>): fc.Arbitrary<Recipe> =>
    fc
      .tuple(fc.array(members, { minLength: 2, maxLength: 3 }), sometimes(4, { mode: 'first' }))
      .map(([chosen, options]) => unionOf(chosen, options))
  return oneOf(
    distinct.chain((members) => fc.tuple(...members)).map(unionOf),
    features.ambiguousUnions && any(parts),
    features.ambiguousUnions && any(objects),
  )
}
