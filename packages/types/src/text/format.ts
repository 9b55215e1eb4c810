import type { Scalar } from '@modelcast/core'
import { refuseOptions } from '@modelcast/core/kit'
import { refuse, type TextHooks, textType } from '../builders'

/** What sets one format of text apart. */
export interface Format extends Pick<TextHooks, 'jsonSchema' | 'arbitrary' | 'mask'> {
  /** The name of its builder. */
  readonly name: string
  /** What the issue says was expected. */
  readonly expected: string
  readonly test: (text: string) => boolean
}

/** A string that is checked for its form, and kept as it was given. `given` is the builder's arguments. */
export function formatType({ expected, test, ...hooks }: Format, given: readonly unknown[]): Scalar<string> {
  refuseOptions(`t.${hooks.name}`, given[0])
  const refusal = { code: 'string_format', message: `Expected ${expected}` }
  return textType({
    ...hooks,
    read: (text, ctx) => (test(text) ? text : refuse(ctx, { ...refusal, params: { format: hooks.name } })),
  })
}

/** The parts of a format that a pattern says in full. */
export function matching(pattern: RegExp): Pick<Format, 'test' | 'jsonSchema' | 'arbitrary'> {
  return {
    test: (text) => pattern.test(text),
    jsonSchema: { type: 'string', pattern: pattern.source },
    arbitrary: (fc) => fc.stringMatching(pattern),
  }
}
