import type { Path } from '@modelcast/core'
import { type Class, formatPath } from '@modelcast/core/kit'
import type { Arbitrary } from 'fast-check'
import { GenerationError } from './generation-error'

/** Overrides as they are at run time. */
export type AnyOverrides = { readonly [key: string]: AnyOverride | undefined }
export type AnyOverride = Arbitrary<unknown> | AnyOverrides

/** Undefined where every value would need more recursion than is left. */
export type Source = Arbitrary<unknown> | undefined

/** Where in a type values are being made. */
export interface Place {
  /** What the whole type is called in messages. */
  readonly root: string
  readonly path: Readonly<Path>
  readonly overrides: AnyOverrides | undefined
  readonly classes: ReadonlyMap<Class<unknown>, AnyOverride>
  readonly context: unknown
  /** How many more lazy references may be followed. */
  readonly depth: number
}

/** By its shape, as the caller's fast-check may be another copy than ours. */
export function isArbitrary(value: unknown): value is Arbitrary<unknown> {
  return typeof (value as Partial<Arbitrary<unknown>> | undefined)?.generate === 'function'
}

/** The place as a message names it: `User.home.city`. */
export function nameOf({ root, path }: Place): string {
  const rest = formatPath(path)
  return rest === '' || rest.startsWith('[') ? root + rest : `${root}.${rest}`
}

/** An error that says what is wrong at a place, and spells out the override that mends it. */
export function needsOverride(place: Place, problem: string, alternative = ''): GenerationError {
  const option = place.path.reduceRight<string>(
    (inner, key) => `{ ${/^[\w$]+$/.test(String(key)) ? key : JSON.stringify(key)}: ${inner} }`,
    'yourArbitrary',
  )
  const advice = place.path.length > 0 ? `Pass { overrides: ${option} }` : 'Override the fields that are involved'
  return new GenerationError(`${nameOf(place)}: ${problem} ${advice}${alternative}.`)
}
