import { type Fault, withPydanticNote } from '@modelcast/core/kit'
import { invalidAt } from './position'
import { type Expecting, fastApiNote } from './python-error'

/** The cause that is given for a text that is JSON as far as it goes. */
export const CUT_OFF = 'the text ends too early, as if it was cut off'

/** What people write by mistake, wherever it stands, with its name. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^(\/\/|\/\*|#)/, 'a comment is not allowed'],
  [/^```/, 'a Markdown code fence is not allowed. Remove it'],
  [/^['`]/, 'a string needs double quotes, not single quotes'],
  [/^[\u2018-\u201f]/, 'a string needs straight double quotes, not curly quotes'],
  [/^\ufeff/, 'a byte order mark is allowed only once, at the start'],
  [/^[\u00a0\u2000-\u200b\u2028\u2029\u202f\u3000]/, 'a non-breaking or other special space is not allowed here'],
  [/^\0/, 'there is a NUL character. If the file is UTF-16, pass its bytes and not its text'],
]

/** The same, for what is written in place of a value. */
const FALSE_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^[+-]?NaN\b/i, 'NaN is not a JSON value'],
  [/^[+-]?Inf(inity)?\b/i, 'Infinity is not a JSON value'],
  [/^undefined\b/, 'undefined is not a JSON value'],
  [/^(true|false|null|none)\b/i, 'true, false and null are written just so, in lower case'],
  [/^[+.]\d/, 'a number starts with a digit or a minus sign'],
  [/^</, 'expected a value, but this looks like HTML or XML'],
]

/** Says where and why a text is not JSON. It is undefined for one that is. An engine's own message would quote the text. */
export function diagnose(text: string): Fault | undefined {
  const closers: string[] = []
  let at = 0
  let comma = 0
  let start = 0
  let expecting: Expecting = 'value'

  function invalid(index: number, cause: string): Fault {
    const problem = invalidAt(text, index, cause)
    withPydanticNote(problem.params ?? {}, () =>
      fastApiNote(text, { expecting, closer: closers.at(-1), comma, start, at }),
    )
    return problem
  }

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at
    const matches = pattern.test(text)
    if (matches) at = pattern.lastIndex
    return matches
  }

  function refuse(cause: string, known: typeof HABITS = []): Fault {
    const ahead = text.slice(at, at + 16)
    return invalid(at, ahead ? (known.find(([habit]) => habit.test(ahead))?.[1] ?? cause) : CUT_OFF)
  }

  function string(): Fault | undefined {
    at++
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what a JSON string may not hold
    while (take(/[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    if (take(/"/y)) return undefined
    take(/\\(u[\da-fA-F]*)?$/y)
    if (text[at] === '\\') return refuse('this is not a JSON escape. Write a backslash as \\\\')
    const isLineBreak = text[at] === '\n' || text[at] === '\r'
    return refuse(
      isLineBreak
        ? 'a string is not closed, or holds a line break'
        : 'a string holds a tab or another control character',
    )
  }

  function scalar(): Fault | undefined {
    if (text[at] === '"') return string()
    if (take(/true|false|null/y)) return undefined
    if (take(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) {
      if (/\d/.test(text.charAt(at))) return refuse('a number may not have a leading zero')
      return take(/\.|[eE][+-]?|(?=[\w])/y) ? refuse('the number is malformed') : undefined
    }
    take(/(-|t(ru?)?|f(a(ls?)?)?|n(ul?)?)$/y)
    return refuse('expected a value', [...HABITS, ...FALSE_VALUES])
  }

  for (;;) {
    take(/[ \t\r\n]*/y)
    start = at
    const next = text[at]
    const closer = closers.at(-1)
    if (expecting === 'value' && !closer && next === undefined) return invalid(at, 'the text is empty')
    if (expecting === 'separator' && !closer) {
      if (next === undefined) return undefined
      const isDocument = /[{["\dtfn-]/.test(next)
      return refuse(
        isDocument
          ? 'a second document starts here. Read several documents one by one'
          : 'there is more text after the document',
        HABITS,
      )
    }
    if (next === closer && expecting !== 'value' && expecting !== 'colon') {
      if (expecting === 'item' || expecting === 'key') return invalid(comma, 'a trailing comma is not allowed')
      closers.pop()
      at++
      expecting = 'separator'
    } else if (expecting === 'separator') {
      if (next !== ',') return refuse(`expected a comma or ${closer}`, HABITS)
      comma = at++
      expecting = closer === '}' ? 'key' : 'item'
    } else if (expecting === 'colon') {
      if (!take(/:/y)) return refuse('expected a colon after the key', HABITS)
      expecting = 'value'
    } else if (expecting === 'firstKey' || expecting === 'key') {
      const problem = next === '"' ? string() : refuse('expected a key in double quotes', HABITS)
      if (problem) return problem
      expecting = 'colon'
    } else if (next === '{' || next === '[') {
      closers.push(next === '{' ? '}' : ']')
      at++
      expecting = next === '{' ? 'firstKey' : 'firstItem'
    } else {
      const problem = scalar()
      if (problem) return problem
      expecting = 'separator'
    }
  }
}
