import fc from 'fast-check'
import { containers, unions } from './containers'
import { DEFAULT_FEATURES, type Features } from './features'
import { leaves } from './leaves'
import { models, objects, overlappingUnions, rootModels, taggedUnions } from './models'
import { withConversions, withTypeModifiers } from './modifiers'
import type { Recipe, Untyped } from './recipe'

/** A type that was made at random. A counterexample prints it as its declaration. */
export interface RandomType {
  /** The `t` type or the model class. */
  readonly type: Untyped
  /** A label for each run of one of its callbacks, in order. `calls.splice(0)` reads and clears it. */
  readonly calls: string[]
  /** The same declaration made again, with its own classes, caches and `calls`. With `waits`, its checks and rules wait. */
  rebuild(options?: { waits: boolean }): RandomType
  toString(): string
}

function follow(recipe: Recipe, waits = false): RandomType {
  const calls: string[] = []
  let callbacks = 0
  let classes = 0
  const type = recipe.build({
    counted(kind, callback) {
      const label = `${kind} ${++callbacks}`
      return ((...args) => {
        calls.push(label)
        return callback(...args)
      }) as typeof callback
    },
    waits,
    nextName: () => `Random${++classes}`,
  })
  const toText = (): string => recipe.text
  return Object.assign(
    { type, calls, rebuild: (options?: { waits: boolean }) => follow(recipe, options?.waits), toString: toText },
    { [fc.toStringMethod]: toText },
  )
}

function recipes(features: Features, depth: number): fc.Arbitrary<Recipe> {
  if (depth <= 0) return withTypeModifiers(withConversions(leaves(features), features), features)
  const parts = recipes(features, depth - 1)
  const fielded = objects(parts, features)
  const bare = fc.oneof(
    { withCrossShrink: true },
    { weight: 8, arbitrary: leaves(features) },
    { weight: 5, arbitrary: containers(parts, features) },
    { weight: 3, arbitrary: fielded },
    { weight: 2, arbitrary: unions(parts, fielded, features) },
    { weight: 1, arbitrary: taggedUnions(parts, features) },
    { weight: 1, arbitrary: rootModels(parts, features) },
  )
  return withTypeModifiers(bare, features)
}

/** Types of every kind. */
export function randomType(switches: Partial<Features> = {}): fc.Arbitrary<RandomType> {
  const features = { ...DEFAULT_FEATURES, ...switches }
  return recipes(features, features.depth).map((recipe) => follow(recipe))
}

/** Model classes, with fields of every kind. None is a root model, though its fields may be. */
export function randomModel(switches: Partial<Features> = {}): fc.Arbitrary<RandomType> {
  const features = { ...DEFAULT_FEATURES, ...switches }
  return models(recipes(features, features.depth - 1), features).map((recipe) => follow(recipe))
}

/** Unions whose members take the same inputs, so that the ranking decides. `randomType` seldom makes one. */
export function randomRivals(): fc.Arbitrary<RandomType> {
  return overlappingUnions(recipes(DEFAULT_FEATURES, 0), DEFAULT_FEATURES).map((recipe) => follow(recipe))
}
