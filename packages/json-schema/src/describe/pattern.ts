import type { Pattern } from '@modelcast/core'
import { compilePattern } from '@modelcast/core/kit'

const TOKEN =
  /\\[pPu]\{[^}]*\}|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|.)|\[(?:\\.|[^\]\\])*\]|\(\?<[^=!][^>]*>|./gsu
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

/** Drops backslashes that Unicode mode refuses, as in `\-` or `\@`. */
function withoutNeedlessEscapes(token: string): string {
  const needed = token.startsWith('[') ? /[\da-zA-Z^$\\.*+?()[\]{}|/-]/ : /[\da-zA-Z^$\\.*+?()[\]{}|/]/
  return token.replace(/\\(.)/gsu, (escaped, character) => (needed.test(character) ? escaped : character))
}

/** One letter or class, so that it matches either case without a flag. */
function inEitherCase(token: string): string {
  if (/^[a-z]$/i.test(token)) return `[${token.toLowerCase()}${token.toUpperCase()}]`
  if (!token.startsWith('[')) return token
  const [, negation, members = ''] = /^\[(\^?)(.*)\]$/s.exec(token) ?? []
  const listed = members.replace(/^\^/, '\\^')
  const [exact, loose] = [new RegExp(`[${listed}]`), new RegExp(`[${listed}]`, 'i')]
  const missing = [...LETTERS, ...LETTERS.toUpperCase()].filter((letter) => loose.test(letter) && !exact.test(letter))
  const ranges = missing.join('').replace(LETTERS, 'a-z').replace(LETTERS.toUpperCase(), 'A-Z')
  return `[${negation}${ranges}${ranges ? members.replace(/^-/, '\\-') : members}]`
}

/** Whether a pattern's flags change nothing that cannot be spelt out. */
function canDropFlags(source: string, tokens: readonly string[], flags: string): boolean {
  if (flags.includes('m') && tokens.some((token) => token === '^' || token === '$')) return false
  // Without Unicode mode, `\p{L}` is just those characters.
  if (!/[uv]/.test(flags) && /\\[pPu]\{/.test(source)) return false
  if (flags.includes('v') && /&&|--|\[[^\]]*\[/.test(source)) return false
  // Beyond ASCII, and in a back reference, there is no short way to say "either case".
  return !flags.includes('i') || (!/[uv]/.test(flags) && !/[^ -~]|\\[uxk1-9]/.test(source))
}

/**
 * A pattern as JSON Schema has them: in Unicode mode, and without flags. It is undefined where that cannot be done,
 * since no pattern is better than one with another meaning.
 */
export function schemaPattern(pattern: string | Pattern): string | undefined {
  const { source, flags = '' } = compilePattern(pattern) as { source: string; flags?: string }
  if (typeof pattern === 'string' && flags === 'u') return pattern
  const tokens = source.match(TOKEN) ?? []
  if (!canDropFlags(source, tokens, flags)) return undefined
  try {
    const spelt = tokens
      .map((token) => (token === '.' && flags.includes('s') ? '[\\s\\S]' : withoutNeedlessEscapes(token)))
      .map((token) => (flags.includes('i') ? inEitherCase(token) : token))
      .join('')
    return new RegExp(spelt, 'u') && spelt
  } catch {
    return undefined
  }
}
