import type { Path } from '@modelcast/core'
import {
  endOfString,
  type Fault,
  type Flaw,
  fault,
  MAX_DEPTH,
  MAX_DIGITS,
  setOwn,
  tooManyDigits,
  type Values,
} from '@modelcast/core/kit'
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, isSpace, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './cursor'
import { endOfWord, stringIn } from './members'

/** What to do that `JSON.parse` does not. */
export interface BuildRules {
  readonly exactNumbers: boolean
  readonly refusesDuplicates: boolean
  /** Building stops once there are more flaws than this. */
  readonly maxFlaws: number
}

/** A container that is not closed yet. In an object, `key` is undefined until the next one has been read. */
interface Open {
  readonly holder: Values | unknown[]
  key: string | number | undefined
}

const WORDS: Readonly<Record<string, unknown>> = { t: true, f: false, n: null }

/** The value of a text that is valid JSON but for bare `NaN` and `Infinity`, with what the rules refuse in it. */
export function build(text: string, rules: BuildRules): { value: unknown; flaws: Flaw[] } {
  const flaws: Flaw[] = []
  const root: unknown[] = []
  const outer: Open[] = []
  let open: Open = { holder: root, key: 0 }

  function refuse(problem: Fault, offset: number): void {
    const path = [...outer.slice(0, MAX_DEPTH), open].slice(1, MAX_DEPTH).map(({ key }) => key) as Path
    flaws.push({ fault: problem, path, offset })
  }

  function add(value: unknown): void {
    if (Array.isArray(open.holder)) open.holder.push(value)
    else setOwn(open.holder, open.key as string, value)
  }

  function readKey(key: string, at: number): void {
    open.key = key
    if (rules.refusesDuplicates && Object.hasOwn(open.holder, key)) {
      refuse(fault('duplicate_key', 'The object has this key already'), at)
    }
  }

  function readNumber(word: string, at: number): unknown {
    const value = Number(word)
    if (!rules.exactNumbers || Number.isSafeInteger(value) || !/^-?\d+$/.test(word)) return value
    // Reading a huge bigint takes more than linear time.
    return word.replace('-', '').length > MAX_DIGITS ? refuse(tooManyDigits(), at) : BigInt(word)
  }

  for (let at = 0, end = 1; at < text.length && flaws.length <= rules.maxFlaws; at = end++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) {
      end = endOfString(text, at)
      if (open.key === undefined) readKey(stringIn(text, at, end), at)
      // A slice would keep the whole text alive.
      else add(JSON.parse(text.slice(at, end)))
    } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      const inner: Open = code === OPEN_ARRAY ? { holder: [], key: 0 } : { holder: {}, key: undefined }
      add(inner.holder)
      outer.push(open)
      open = inner
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) open = outer.pop() as Open
    else if (code === COMMA) open.key = Array.isArray(open.holder) ? open.holder.length : undefined
    else if (code !== COLON && !isSpace(code)) {
      end = endOfWord(text, at)
      const word = WORDS[text.charAt(at)]
      add(word === undefined ? readNumber(text.slice(at, end), at) : word)
    }
  }
  return { value: root[0], flaws }
}
