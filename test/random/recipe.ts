import { typeOf } from '@modelcast/core'
import fc from 'fast-check'

// biome-ignore lint/suspicious/noExplicitAny: a type that is made at run time has no static type
export type Untyped = any

/** What a recipe is built with. */
export interface Workshop {
  /** The same callback, noting each of its runs under a label. */
  counted<F extends (...args: Untyped[]) => unknown>(label: string, callback: F): F
  /** Whether checks and rules are declared as those that wait. */
  readonly waits: boolean
  /** A class name that this type has not used yet. */
  nextName(): string
  /** The model whose fields are being built. */
  readonly self?: () => unknown
}

/** How to build a type. It can be followed twice, for two types that share no cache. */
export interface Recipe {
  /** The declaration, much as one would write it. */
  readonly text: string
  build(workshop: Workshop): Untyped
  /** A valid value, as the constructor takes it, if the type can have a default. */
  readonly fallback?: { readonly value: unknown } | undefined
}

/** A value as source text. */
export function show(value: unknown): string {
  if (typeof value === 'function') return value.name || '() => …'
  if (Object.getPrototypeOf(value ?? 0) !== Object.prototype) return fc.stringify(value)
  const entries = Object.entries(value as object).map(([key, item]) => `${key}: ${show(item)}`)
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
}

/** A builder's options as its last argument, or nothing when there are none. */
export function showOptions(options: object): string {
  return Object.keys(options).length > 0 ? `, ${show(options)}` : ''
}

/** A recipe with one modifier more. */
export function modified(recipe: Recipe, modifier: string, ...args: unknown[]): Recipe {
  return {
    ...recipe,
    text: `${recipe.text}.${modifier}(${args.map(show).join(', ')})`,
    build: (workshop) => recipe.build(workshop)[modifier](...args),
  }
}

/** The same, for a modifier that takes a callback, whose runs are counted. */
export function withCallback(recipe: Recipe, modifier: string, callback: (value: unknown) => unknown): Recipe {
  return {
    ...recipe,
    text: `${recipe.text}.${modifier}(${show(callback)})`,
    build(workshop) {
      const [type, counted] = [recipe.build(workshop), workshop.counted(modifier, callback)]
      return modifier === 'check' && workshop.waits
        ? (typeOf(type) as Untyped).checkAsync(counted)
        : type[modifier](counted)
    },
  }
}

/** One of the choices that are switched on. */
export function oneOf<T>(...choices: (fc.Arbitrary<T> | false)[]): fc.Arbitrary<T> {
  return fc.oneof(...choices.filter((choice) => choice !== false))
}

/** One of the choices that are switched on, about once in `period` times. It shrinks to undefined. */
export function sometimes<T>(period: number, ...choices: (T | false)[]): fc.Arbitrary<T | undefined> {
  const enabled = choices.filter((choice): choice is T => choice !== false)
  if (enabled.length === 0) return fc.constant(undefined)
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: period - 1 },
    { arbitrary: fc.constantFrom(...enabled), weight: 1 },
  )
}
