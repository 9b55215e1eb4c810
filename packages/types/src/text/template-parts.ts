import { DefinitionError } from '@modelcast/core'
import { type Def, isWrapper, MAX_DIGITS } from '@modelcast/core/kit'
import type * as FastCheck from 'fast-check'

/** One way in which a part of a template can be written. */
export interface Spelling {
  /** What its text looks like. Free text has no pattern, since any may be of the type. */
  readonly pattern: string | undefined
  /** The value that a text stands for. */
  read(text: string): unknown
  samples(fc: typeof FastCheck): FastCheck.Arbitrary<unknown>
}

// Each has a greatest length, which keeps a match in proportion to the text.
const INT = '-?(?:0|[1-9][0-9]{0,15})'
const BIGINT = `-?(?:0|[1-9][0-9]{0,${MAX_DIGITS - 1}})`
const NUMBER = '-?(?:0|[1-9][0-9]{0,20})(?:\\.[0-9]{1,24})?(?:[eE][+-]?[0-9]{1,3})?'
const UUID = '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'

/** A pattern that matches a text as it is. */
export function escaped(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
}

/** The ways in which a type's values are written in a template. It throws for a type that has none. */
export function spellingsOf(def: Def): Spelling[] {
  if (def.kind === 'nullable') return [...spellingsOf(def.inner), constant(null)]
  if (def.kind === 'optional' || def.kind === 'default') return [...spellingsOf(def.inner), constant(undefined)]
  if (isWrapper(def)) return spellingsOf(def.inner)
  switch (def.kind) {
    case 'union':
      return def.members.flatMap(spellingsOf)
    case 'literal':
    case 'enum':
      return def.values.map(constant)
    case 'boolean':
      return [constant(true), constant(false)]
    case 'null':
      return [constant(null)]
    case 'int':
      return [{ pattern: INT, read: Number, samples: (fc) => integers(fc, def.options) }]
    case 'bigint':
      return [{ pattern: BIGINT, read: BigInt, samples: (fc) => integers(fc, def.options) }]
    case 'number':
      return [{ pattern: NUMBER, read: Number, samples: (fc) => numbers(fc, def.options) }]
    case 'uuid': {
      const { version } = def.options
      return [{ pattern: UUID, read: String, samples: (fc) => fc.uuid(version ? { version } : {}) }]
    }
    case 'string': {
      const { minLength = 0, maxLength = minLength + 8, pattern = `^[a-z]{${minLength},${maxLength}}$` } = def.options
      return [
        freeText((fc) => fc.stringMatching(new RegExp(typeof pattern === 'string' ? pattern : pattern.source, 'u'))),
      ]
    }
  }
  if (def.kind === 'custom' && def.is('')) {
    return [freeText((fc) => (def.arbitrary?.(fc) as FastCheck.Arbitrary<unknown> | undefined) ?? fc.string())]
  }
  const name = ('name' in def && def.name) || `t.${def.kind}`
  throw new DefinitionError(
    `${name} cannot be a part of a template. Use text, or a type of strings, numbers or literals.`,
  )
}

function constant(value: unknown): Spelling {
  const text = value === undefined ? '' : String(value)
  return { pattern: escaped(text), read: () => value, samples: (fc) => fc.constant(text) }
}

function freeText(samples: Spelling['samples']): Spelling {
  return { pattern: undefined, read: String, samples }
}

type Limits = { readonly [Name in 'min' | 'max' | 'gt' | 'lt' | 'multipleOf']?: number | bigint | undefined }

function rangeOf({ min, max, gt, lt }: Limits): { min: number; max: number } {
  const [low, high] = [min ?? gt, max ?? lt]
  const lowest = Number(low ?? Math.min(0, Number(high ?? 0) - 1000))
  return { min: lowest, max: Number(high ?? Math.max(lowest, 0) + 1_000_000) }
}

function integers(fc: typeof FastCheck, limits: Limits): FastCheck.Arbitrary<unknown> {
  const { min, max } = rangeOf(limits)
  const step = Number(limits.multipleOf ?? 1)
  return fc.bigInt(BigInt(Math.ceil(min / step)), BigInt(Math.floor(max / step))).map((steps) => Number(steps) * step)
}

function numbers(fc: typeof FastCheck, limits: Limits): FastCheck.Arbitrary<unknown> {
  return limits.multipleOf ? integers(fc, limits) : fc.double({ ...rangeOf(limits), noNaN: true })
}
