// A schema's text gets into source only through these functions, so that it stays text.
import { isObject } from '@modelcast/core/kit'

const COMMENT_WIDTH = 110

/** Writes out the characters that end a line, hide, or reorder what an editor shows. */
function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A key of an object literal. Unless it is computed, `__proto__` sets the prototype. */
export function keyText(key: string): string {
  if (key === '__proto__') return `['__proto__']`
  return /^[a-z_$][\w$]*$/i.test(key) ? key : valueText(key)
}

/** An object literal of entries whose values are source already. */
export function objectText(entries: readonly (readonly [string, string])[]): string {
  if (entries.length === 0) return '{}'
  return `{ ${entries.map(([key, source]) => `${keyText(key)}: ${source}`).join(', ')} }`
}

/** A JSON value as source. `other` may give the source of any part of it. */
export function valueText(value: unknown, other?: (part: object) => string | undefined): string {
  if (!isObject(value)) return typeof value === 'string' ? visible(JSON.stringify(value)) : String(value)
  const source = other?.(value)
  if (source !== undefined) return source
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item, other)).join(', ')}]`
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return objectText(entries.map(([key, item]) => [key, valueText(item, other)]))
}

/** One line of text for a comment. It cannot end the comment, or be a tag such as `@ts-ignore` or `@internal`. */
export function commentText(line: string): string {
  return visible(line.replaceAll('\t', '  '))
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w`])@/g, '\\@')
}

function wrapped(line: string): string[] {
  const lines: string[] = []
  for (const word of line.split(' ')) {
    const last = lines.at(-1)
    if (last === undefined || (last.length + word.length >= COMMENT_WIDTH && word !== '')) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines
}

/** A doc comment with its line break, or nothing. `tags` are safe already. */
export function docComment(description: string | undefined, tags: readonly string[]): string {
  const text = description?.trim()
  const prose = text ? text.split(/\r\n?|\n/).flatMap((line) => wrapped(commentText(line.trimEnd()))) : []
  const lines = [...prose, ...tags]
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join('')
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}
