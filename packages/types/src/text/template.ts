import { type DecodeContext, DefinitionError, type Infer, type Issue, type Scalar, type Type } from '@modelcast/core'
import { checkDef, defOf, isObject, quote, refuseOptions } from '@modelcast/core/kit'
import { refuse, textType } from '../builders'
import { escaped, type Spelling, spellingsOf } from './template-parts'

type Printable = string | number | bigint | boolean | null | undefined

/** What `t.template` joins: text as it stands, and types whose values can be written as text. */
export type TemplatePart = string | Type<Printable>

type TextOf<Value> = Value extends undefined ? '' : `${Value & Printable}`

type Joined<Parts, Text extends string = ''> = Parts extends readonly [infer First, ...infer Rest]
  ? Joined<Rest, `${Text}${First extends string ? First : TextOf<Infer<First>>}`>
  : Parts extends readonly []
    ? Text
    : string

/** What `t.template` gives. */
export interface TemplateType<Text> extends Scalar<Text> {}

/** A type in a template. */
interface Hole {
  readonly type: Type
  readonly spellings: readonly (Spelling & { readonly whole: RegExp | undefined })[]
  /** Undefined for free text. */
  readonly pattern: string | undefined
}

interface Template {
  readonly pieces: readonly (string | Hole)[]
  readonly holes: readonly Hole[]
  /** It has a group for each hole. */
  readonly matcher: RegExp
  /** The same without groups or look-ahead, for a schema. */
  readonly pattern: string
}

const ANYTHING = '[\\s\\S]*'

/**
 * A string made of these parts, with a template literal as its static type. Each type checks its own part of the text.
 *
 * @example
 * const UserId = t.template(['user_', t.int({ min: 1 })]) // `user_${number}`
 */
export function template<const Parts extends readonly TemplatePart[]>(parts: Parts): TemplateType<Joined<Parts>>
export function template<const Parts extends readonly TemplatePart[]>(
  parts: Parts,
  options?: unknown,
): TemplateType<Joined<Parts>> {
  refuseOptions('t.template', options)
  const given: unknown = Array.isArray(parts) ? [...parts] : parts
  let made: Template | undefined
  const read = (): Template => {
    made ??= templateOf(given)
    return made
  }
  return textType({
    name: 'template',
    read: (text, ctx) => holdTemplate(text, read(), ctx),
    checkOptions: read,
    jsonSchema: () => ({ type: 'string', pattern: read().pattern }),
    arbitrary(fc) {
      const samples = read().pieces.map((piece) =>
        typeof piece === 'string' ? fc.constant(piece) : fc.oneof(...piece.spellings.map((way) => way.samples(fc))),
      )
      return fc.tuple(...samples).map((texts) => texts.join(''))
    },
  }) as Type as TemplateType<Joined<Parts>>
}

function templateOf(parts: unknown): Template {
  if (!Array.isArray(parts)) throw new DefinitionError(`t.template takes a list of parts, not ${quote(parts)}.`)
  const pieces = parts.filter((part) => part !== '').map((part) => (typeof part === 'string' ? part : holeOf(part)))
  const holes = pieces.filter((piece) => typeof piece !== 'string')
  const lastFree = holes.findLast(({ pattern }) => pattern === undefined)
  const groups = pieces.map((piece, index) => {
    if (typeof piece === 'string') return escaped(piece)
    if (piece.pattern !== undefined || piece === lastFree) return `(${piece.pattern ?? ANYTHING})`
    // As in TypeScript, free text ends where the text after it first appears. Trying every end would take quadratic time.
    const next = pieces[index + 1]
    if (typeof next === 'string') return `(?=(${ANYTHING}?)${escaped(next)})(?:\\${holes.indexOf(piece) + 1})`
    throw new DefinitionError('the template cannot tell where a string ends. Put text after each string but the last.')
  })
  const patterns = pieces.map((piece) => (typeof piece === 'string' ? escaped(piece) : (piece.pattern ?? ANYTHING)))
  return { pieces, holes, matcher: new RegExp(`^${groups.join('')}$`), pattern: `^${patterns.join('')}$` }
}

function holeOf(part: unknown): Hole {
  if (!isObject(part) && typeof part !== 'function') {
    throw new DefinitionError(`a template's parts are text and types, not ${quote(part)}.`)
  }
  const def = defOf(part)
  checkDef(def)
  const spellings = spellingsOf(def).map((way) => ({
    ...way,
    whole: way.pattern === undefined ? undefined : new RegExp(`^${way.pattern}$`),
  }))
  const patterns = spellings.map(({ pattern }) => pattern)
  const choice = patterns.length === 1 ? patterns[0] : `(?:${patterns.join('|')})`
  return { type: part as Type, spellings, pattern: patterns.includes(undefined) ? undefined : choice }
}

function holdTemplate(text: string, { holes, matcher, pattern }: Template, ctx: DecodeContext): string {
  const match = matcher.exec(text)
  if (!match) {
    return ctx.fail(`Expected text that matches ${pattern}`, { code: 'string_pattern_mismatch', params: { pattern } })
  }
  for (const [index, hole] of holes.entries()) {
    const issue = issueOf(hole, match[index + 1] as string, ctx)
    if (issue) refuse(ctx, issue)
  }
  return text
}

/** What is wrong with a hole's text, unless its type takes one of the values that the text can stand for. */
function issueOf({ type, spellings }: Hole, text: string, { context }: DecodeContext): Issue | undefined {
  let first: Issue | undefined
  for (const way of spellings) {
    if (way.whole?.test(text) === false) continue
    const { success, issues } = type.safeParse(way.read(text), { strict: true, context })
    if (success) return undefined
    first ??= issues[0]
  }
  return first
}
