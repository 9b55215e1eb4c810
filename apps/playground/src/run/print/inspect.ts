import { classify } from '@modelcast/core/kit'
import { MAX_PRINTED_CHARACTERS } from '../../sandbox/limits'
import { keyText } from '../../text/key'

const LINE_WIDTH = 64
const MAX_ITEMS = 100
const MAX_DEPTH = 24
const MAX_VALUES = 5000

/** Prints a value with its classes, so that a Date, a Set and an instance each look like what they are. */
export function inspect(root: unknown): string {
  const ancestors: unknown[] = []
  let budget = MAX_VALUES

  function print(value: unknown): string {
    const whole = scalarText(value)
    if (whole !== undefined) return whole
    if (ancestors.includes(value)) return '[circular]'
    if (ancestors.length >= MAX_DEPTH || budget <= 0) return '…'
    ancestors.push(value)
    const text = printContainer(value as object)
    ancestors.pop()
    return text
  }

  function printContainer(value: object): string {
    const sort = classify(value)
    const name = sort === 'plain' || sort === 'array' ? '' : `${className(value)} `
    if (sort === 'model' || !(Symbol.iterator in value)) {
      return `${name}{${list(Object.entries(value), ([key, item]) => `${keyText(key)}: ${print(item)}`, ' ')}}`
    }
    if ('get' in value && 'entries' in value) {
      const pairs = value as Iterable<[unknown, unknown]>
      return `${name}{${list(pairs, ([key, item]) => `${print(key)} => ${print(item)}`, ' ')}}`
    }
    // Printing an iterator's items would use them up.
    return 'next' in value ? `${name}{…}` : `${name}[${list(value as Iterable<unknown>, print, '')}]`
  }

  function list<T>(items: Iterable<T>, printItem: (item: T) => string, padding: string): string {
    const texts: string[] = []
    for (const item of items) {
      const isCut = texts.length === MAX_ITEMS || budget-- <= 0
      texts.push(isCut ? '…' : printItem(item))
      if (isCut) break
    }
    if (texts.length === 0) return ''
    const line = texts.join(', ')
    if (line.length + 2 * ancestors.length <= LINE_WIDTH && !line.includes('\n')) return padding + line + padding
    return `\n${texts.map((text) => `  ${text.replaceAll('\n', '\n  ')},\n`).join('')}`
  }

  return shorten(print(root))
}

/** Cuts a text that is too long to be of use on screen. */
export function shorten(text: string): string {
  return text.length > MAX_PRINTED_CHARACTERS ? `${text.slice(0, MAX_PRINTED_CHARACTERS)}…` : text
}

function scalarText(value: unknown): string | undefined {
  switch (classify(value)) {
    case 'string':
      return JSON.stringify(value)
    case 'bigint':
      return `${value}n`
    case 'number':
      return Object.is(value, -0) ? '-0' : String(value)
    case 'function':
      return `[function ${(value as () => void).name || '(anonymous)'}]`
    case 'date':
      return `Date(${JSON.stringify(value)})`
    case 'secret':
      return `Secret(${value})`
    case 'instance':
      return instanceText(value as object)
    default:
      return Object(value) === value ? undefined : String(value)
  }
}

/** A class that says how it reads as text, such as a URL or a decimal, is shown that way. */
function instanceText(value: object): string | undefined {
  if (value instanceof Error || value instanceof RegExp) return String(value)
  if (value instanceof File)
    return `File(${JSON.stringify(value.name)}, ${JSON.stringify(value.type)}, ${value.size} bytes)`
  const hasText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  return hasText && !(Symbol.iterator in value) ? `${className(value)}(${JSON.stringify(value.toString())})` : undefined
}

function className(value: object): string {
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]
  // A library that comes minified has lost its classes' names, but not their tags.
  return typeof tag === 'string' ? tag : Object.getPrototypeOf(value)?.constructor?.name || 'Object'
}
