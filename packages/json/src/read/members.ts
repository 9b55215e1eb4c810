import { endOfString } from '@modelcast/core/kit'
import { CLOSE_ARRAY, CLOSE_OBJECT, COMMA, isSpace, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './cursor'

/** Where a member of an object or array starts: its key, and its value. For an item, the two are the same. */
export interface Member {
  readonly keyAt: number
  readonly valueAt: number
}

/** Finds a member of the container that starts at an index. In an object, a number counts the keys. */
export type MemberFinder = (containerAt: number, key: string | number) => Member | undefined

// The end of a container this long is remembered, so that nested ones are not scanned once for each level.
const LONG = 256

/** The index of the next character that is not white space. */
export function afterSpace(text: string, start: number): number {
  let at = start
  while (isSpace(text.charCodeAt(at))) at++
  return at
}

/** The index after the number, `true`, `false`, `null` or bare `NaN` that starts at an index. */
export function endOfWord(text: string, start: number): number {
  let at = start
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === COMMA || code === CLOSE_OBJECT || code === CLOSE_ARRAY || isSpace(code)) break
  }
  return at
}

/** The value of the JSON string between two indexes. */
export function stringIn(text: string, start: number, end: number): string {
  const content = text.slice(start + 1, end - 1)
  return content.includes('\\') ? JSON.parse(text.slice(start, end)) : content
}

/** Looks members up in valid JSON. It lists a container only when it is first asked about it. */
export function memberFinder(text: string): MemberFinder {
  const ends = new Map<number, number>()
  const arrays = new Map<number, number[]>()
  const objects = new Map<number, { byKey: Record<string, Member>; inOrder?: Member[] }>()

  function endOfValue(start: number): number {
    const first = text.charCodeAt(start)
    if (first === QUOTE) return endOfString(text, start)
    if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) return endOfWord(text, start)
    return ends.get(start) ?? endOfContainer(start)
  }

  function endOfContainer(start: number): number {
    const open: number[] = []
    let at = start
    do {
      const code = text.charCodeAt(at)
      if (code === OPEN_OBJECT || code === OPEN_ARRAY) open.push(at)
      at = code === QUOTE ? endOfString(text, at) : at + 1
      if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        const opener = open.pop() as number
        if (at - opener > LONG && open.length < LONG) ends.set(opener, at)
      }
    } while (open.length > 0)
    return at
  }

  /** `take` gets the start of each member, and gives the start of its value. */
  function list(start: number, take: (at: number) => number): void {
    let at = afterSpace(text, start + 1)
    if (text[at] === '}' || text[at] === ']') return
    for (;;) {
      at = afterSpace(text, endOfValue(take(at)))
      if (text.charCodeAt(at) !== COMMA) return
      at = afterSpace(text, at + 1)
    }
  }

  function itemAt(start: number, index: number): Member | undefined {
    const items = arrays.get(start) ?? []
    if (!arrays.has(start)) {
      arrays.set(start, items)
      list(start, (at) => {
        items.push(at)
        return at
      })
    }
    const at = items[index]
    return at === undefined ? undefined : { keyAt: at, valueAt: at }
  }

  function entryAt(start: number, key: string | number): Member | undefined {
    // An object, so that its keys have the order of what `JSON.parse` gives, and the last of two equal ones wins.
    const entries = objects.get(start) ?? { byKey: Object.create(null) as Record<string, Member> }
    if (!objects.has(start)) {
      objects.set(start, entries)
      list(start, (keyAt) => {
        const end = endOfString(text, keyAt)
        const valueAt = afterSpace(text, text.indexOf(':', end) + 1)
        entries.byKey[stringIn(text, keyAt, end)] = { keyAt, valueAt }
        return valueAt
      })
    }
    if (typeof key === 'string') return entries.byKey[key]
    entries.inOrder ??= Object.values(entries.byKey)
    return entries.inOrder[key]
  }

  return (start, key) => {
    if (text[start] === '{') return entryAt(start, key)
    return text[start] === '[' && typeof key === 'number' ? itemAt(start, key) : undefined
  }
}
