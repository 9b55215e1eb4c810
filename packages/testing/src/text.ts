import type { BytesOptions, LengthOptions, StringOptions } from '@modelcast/core'
import { compilePattern } from '@modelcast/core/kit'
import * as fc from 'fast-check'
import { lists } from './lengths'
import { needsOverride, type Place } from './place'

const SPREAD = 10
// One of each sort that trips code: escapes, a control, white space, two to four bytes, a mark, a case that grows.
const AWKWARD = '"\\\n\u0000\u00a0éß\u0301İ中\u2028😀'

function characters(): fc.Arbitrary<string> {
  const ascii = fc.string({ unit: 'grapheme-ascii', minLength: 1, maxLength: 1 })
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 14, arbitrary: ascii },
    { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
  )
}

/** Well-formed text of some length in code points. */
export function texts(options: LengthOptions = {}): fc.Arbitrary<string> {
  return lists(characters(), options, SPREAD).map((list) => list.join(''))
}

/** A pattern without its look-arounds and word boundaries. They match no text, so the parser can see to them. */
function withoutAssertions(source: string): string {
  let kept = ''
  let skippedGroups = 0
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|./gs)) {
    if (skippedGroups > 0) skippedGroups += token.startsWith('(') ? 1 : token === ')' ? -1 : 0
    else if (token.startsWith('(?')) skippedGroups = 1
    else if (token !== '\\b' && token !== '\\B') kept += token
  }
  return kept
}

/** Candidates for `t.string`. */
export function strings(options: StringOptions, place: Place): fc.Arbitrary<string> {
  const { pattern, minLength = 0, maxLength } = options
  if (pattern === undefined) return texts(options)
  const { source, flags = '' } = compilePattern(pattern) as { source: string; flags?: string }
  const size = minLength <= 5 ? 'small' : minLength <= 80 ? 'medium' : 'large'
  try {
    const regex = new RegExp(withoutAssertions(source), flags.replace(/[^su]/g, ''))
    return fc.stringMatching(regex, maxLength === undefined ? { size } : { size, maxLength })
  } catch (error) {
    throw needsOverride(place, `no text can be made for /${source}/ (${(error as Error).message}).`)
  }
}

/** Candidates for `t.bytes`. */
export function bytes(options: BytesOptions): fc.Arbitrary<Uint8Array> {
  if (options.encoding !== 'utf8') return lists(fc.nat(255), options, SPREAD).map((list) => Uint8Array.from(list))
  // Other bytes would parse, but have no JSON form.
  return texts(options).map((text) => new TextEncoder().encode(text))
}
