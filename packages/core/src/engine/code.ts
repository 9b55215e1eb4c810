const PARTS = Symbol.for('modelcast.code')

/** A piece of JavaScript. Only `js` makes one, so only text written in this project's source is ever code. */
export interface Code {
  readonly [PARTS]: readonly Part[]
}

/** Source text, or a value that the code refers to. */
type Part = string | Variants | { readonly value: unknown }

/** Source text for this platform, and for the others. */
interface Variants {
  readonly here: string
  readonly elsewhere: string
}

/**
 * Builds code from a template. What is put into it is never read as source, unless it is `Code` itself: a string is
 * quoted, a number is written out, and any other value is passed by reference.
 */
export function js(template: TemplateStringsArray, ...values: unknown[]): Code {
  const parts: Part[] = []
  template.forEach((source, index) => {
    parts.push(source)
    if (index < values.length) append(parts, values[index])
  })
  return { [PARTS]: parts }
}

function append(parts: Part[], value: unknown): void {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) parts.push(JSON.stringify(value))
  else if (Object.is(value, -0)) parts.push('(-0)')
  else if (Number.isFinite(value)) parts.push((value as number) < 0 ? `(${value})` : `${value}`)
  else for (const part of (value as Partial<Code> | undefined)?.[PARTS] ?? [{ value }]) parts.push(part)
}

/** Puts pieces of code in a row, each on its own line by default. A falsy piece is left out. */
export function join(pieces: readonly (Code | false | undefined)[], separator: Code = js`\n`): Code {
  const parts: Part[] = []
  for (const piece of pieces) {
    if (!piece) continue
    if (parts.length > 0) append(parts, separator)
    append(parts, piece)
  }
  return { [PARTS]: parts }
}

/** Pieces of code as a list. */
export function commas(pieces: readonly (Code | false | undefined)[]): Code {
  return join(pieces, js`, `)
}

/** Conditions that must all hold. */
export function allOf(...conditions: (Code | false | undefined)[]): Code {
  return join(conditions, js` && `)
}

/** The name of a numbered variable. */
export function local(index: number): Code {
  return js`v${index}`
}

/** Code that differs between platforms, and refers to no value. `here` runs. Ahead of time, both are written. */
export function either(here: Code, elsewhere: Code): Code {
  return { [PARTS]: [{ here: here[PARTS].join(''), elsewhere: elsewhere[PARTS].join('') }] }
}

/**
 * The source of a function body that runs the code, and the values that it expects in an array `refs`. Those are named
 * by position, after whatever `hintFor` gives.
 */
export function link(
  code: Code,
  hintFor?: (value: unknown) => string,
  platform: keyof Variants = 'here',
): { source: string; refs: unknown[] } {
  const names = new Map<unknown, string>()
  const body = code[PARTS].map((part) => {
    if (typeof part === 'string') return part
    if (!('value' in part)) return part[platform]
    if (!names.has(part.value)) names.set(part.value, `$${hintFor?.(part.value) ?? ''}_${names.size}`)
    return names.get(part.value)
  })
  // Never assigned, they are constants to the optimiser. `const` would add a check to each use.
  return {
    source: `"use strict";\nvar [${[...names.values()].join(', ')}] = refs;\n${body.join('')}`,
    refs: [...names.keys()],
  }
}

/** The name of a function or symbol, which makes source easier to read. A minifier changes it. */
export function nameOf(value: unknown): string {
  const label = typeof value === 'function' ? value.name : typeof value === 'symbol' ? value.description : ''
  return String(label).replace(/\W/g, '')
}

// Past this many choices, a look-up in a Set beats a row of comparisons.
const MAX_COMPARISONS = 12

/** A condition that a variable holds one of some primitives. */
export function emitIsAmong(variable: Code, values: readonly unknown[]): Code {
  if (values.length === 0 || values.length > MAX_COMPARISONS) return js`${new Set(values)}.has(${variable})`
  return js`(${join(
    values.map((value) => js`${variable} === ${value}`),
    js` || `,
  )})`
}
