import { t, typeOf } from '@modelcast/core'
import fc from 'fast-check'
import { type Features, REFUSED } from './features'
import { modified, type Recipe, sometimes, type Untyped, withCallback } from './recipe'

type Modifier = (recipe: Recipe) => Recipe

const notRefused = (value: unknown): boolean => !REFUSED.includes(value)
const unchanged = (value: unknown): unknown => value

const encoded: Modifier = (recipe) => ({
  ...recipe,
  text: `${recipe.text}.encode((value) => typeof value, t.string())`,
  build: (workshop) => recipe.build(workshop).encode((value: unknown) => typeof value, t.string()),
})

// The two sides are the same type, so that a valid value is a valid input too.
const converted =
  (isCodec: boolean): Modifier =>
  (recipe) => ({
    ...recipe,
    text: isCodec ? `t.codec(${recipe.text}, same)` : `${recipe.text}.transform(unchanged, same)`,
    build(workshop) {
      const type = typeOf(recipe.build(workshop)) as Untyped
      const decode = workshop.counted('convert', unchanged)
      return isCodec ? t.codec(type, type, { decode, encode: unchanged }) : type.transform(decode, type)
    },
  })

const caught: Modifier = (recipe) =>
  recipe.fallback
    ? {
        ...recipe,
        text: `${recipe.text}.catch(…)`,
        build: (workshop) => (typeOf(recipe.build(workshop)) as Untyped).catch(recipe.fallback?.value),
      }
    : recipe

/** Now and then makes a type without parts a codec or a transform, or gives it a `.catch`. */
export function withConversions(leaves: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  const { callbacks, catches } = features
  return applied(leaves, sometimes(6, callbacks && converted(true), callbacks && converted(false), catches && caught))
}

function applied(recipes: fc.Arbitrary<Recipe>, ...steps: fc.Arbitrary<Modifier | undefined>[]): fc.Arbitrary<Recipe> {
  return fc
    .tuple(recipes, ...steps)
    .map(([start, ...chosen]) => chosen.reduce((recipe, step) => step?.(recipe) ?? recipe, start))
}

/** Now and then adds the modifiers that any type can have, wherever it stands. */
export function withTypeModifiers(recipes: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  const step = sometimes<Modifier>(
    4,
    (recipe) => ({ ...modified(recipe, 'nullable'), fallback: recipe.fallback ?? { value: null } }),
    (recipe) => ({ ...modified(recipe, 'nullable'), fallback: { value: null } }),
    (recipe) => modified(recipe, 'meta', { description: 'A "described" */ type' }),
    features.strict && ((recipe) => modified(recipe, 'strict')),
    features.oneWay && encoded,
    features.callbacks && ((recipe) => withCallback(recipe, 'check', notRefused)),
    features.callbacks && ((recipe) => withCallback(recipe, 'before', unchanged)),
    features.callbacks && ((recipe) => withCallback(recipe, 'after', unchanged)),
  )
  return applied(recipes, step, step)
}

/** Now and then adds the modifiers of a field, short of its alias. */
export function withFieldModifiers(recipes: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  const factory: Modifier = (recipe) =>
    recipe.fallback ? withCallback(recipe, 'default', () => recipe.fallback?.value) : recipe
  return applied(
    recipes,
    sometimes<Modifier>(
      2,
      (recipe) => modified(recipe, 'optional'),
      (recipe) => (recipe.fallback ? modified(recipe, 'default', recipe.fallback.value) : recipe),
      features.callbacks && factory,
    ),
    sometimes<Modifier>(
      8,
      (recipe) => modified(recipe, 'readonly'),
      features.excluded && ((recipe) => modified(recipe, 'exclude')),
    ),
  )
}
