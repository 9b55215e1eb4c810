import type { Class } from '../def/def'
import { outlineOf } from './outline'

/** What a class's source shows about the instances that it makes. Any doubt counts as "it does something". */
export interface ClassSource {
  /** Whether it has only methods, accessors and statics, so that nobody can tell if its constructor is skipped. */
  readonly isInert: boolean
  readonly hasConstructor: boolean
  /** What its constructor hands to `super` unread, if it starts so and has no other use for its arguments. */
  readonly forwards: 'all' | 'first' | undefined
  /** The names of its public class fields, as written or as a compiler has turned them into a constructor's statements. */
  readonly fields: readonly string[]
  /** The properties that its constructor's own statements assign. */
  readonly assigned: readonly string[]
  /** The names that it hands to some function along with an object. A minified class field looks like that. */
  readonly mentioned: readonly string[]
  /** Whether it sets a computed key to `true`, as `[immerable] = true` does. */
  readonly setsFlag: boolean
}

/** A class that adds nothing to building an instance. */
export const INERT: ClassSource = {
  isInert: true,
  hasConstructor: false,
  forwards: 'all',
  fields: [],
  assigned: [],
  mentioned: [],
  setsFlag: false,
}
/** A class that may do anything. */
export const UNKNOWN: ClassSource = { ...INERT, isInert: false, hasConstructor: true, forwards: undefined }

// These match an outline, in which each pair of brackets holds only a number.
const METHOD = /(?:(?:static|async|get|set)\b *)*\*? *(?:[\p{IDC}$]+|"[^"]*"|\[\d+\])\s*\(\d+\)\s*\{\d+\}/gu
const STATIC = /\bstatic(?:\s*\{\d+\}|[ #"[](?!\s*[=;])[^;\n]*)/g
const CONSTRUCTOR = /(?<![\w$.#])constructor"?\s*\((\d+)\)\s*\{(\d+)\}/
const FIELD =
  /(?<=^|;|[\p{IDC}$)\]}"]\s*\n)\s*(?:"([^"]*)"|([\p{IDC}$]+))(?=\s*(?:=(?![=>])|;|$)|\s*\n\s*[\p{IDC}$#])/gu

const UNFINISHED_LINE = /(\b(?:if|for|while)\s*\(\d+\)|\belse|[&|?:>=])\s*\n/g

const MENTION = /[\w$)],\s*["']([\w$]+)["']\s*[,)]/g
const FLAG_STATEMENT = /^(?:this\[[\w$.]+\]\s*=|[\w$.]+\(this,\s*[\w$.]+,)\s*(?:true|!0)\)?$/

/** Whether a class has no members at all, as most models do not. */
export function hasEmptyBody(type: Class): boolean {
  const source = Function.prototype.toString.call(type)
  // After a line comment, the last opening brace might be part of that.
  const opening = source.lastIndexOf('{')
  const line = source.slice(source.lastIndexOf('\n', opening) + 1, opening)
  return source.startsWith('class') && source.slice(opening + 1).trim() === '}' && !line.includes('//')
}

/** Reads the source of a class. */
export function readClass(type: Class): ClassSource {
  const source = Function.prototype.toString.call(type)
  const unknown = (): ClassSource => ({
    ...UNKNOWN,
    mentioned: Array.from(source.matchAll(MENTION), ([, name]) => name as string),
  })
  if (!source.startsWith('class')) return unknown()
  const groups = outlineOf(source)
  const body = groups?.at(-1)
  if (!groups || body === undefined) return unknown()
  const members = body.replace(METHOD, ';').replace(STATIC, ';')
  const fields = Array.from(members.matchAll(FIELD), ([, quoted, name]) => quoted ?? (name as string))
  const setsFlag = /\[\d+\]\s*=\s*(?:true|!0)/.test(members)
  const [, parameters, statements] = (CONSTRUCTOR.exec(body) ?? []).map(Number)
  if (parameters === undefined) return { ...INERT, isInert: /^[\s;]*$/.test(members), fields, setsFlag }
  const inFull = (text: string): string => text.replace(/(?<=[([{])\d+/g, (index) => inFull(groups[+index] as string))
  const split = (groups[statements as number] as string).replace(UNFINISHED_LINE, '$1 ').split(/[;,\n]/)
  return readConstructor(groups[parameters] as string, split.map(inFull), { ...unknown(), fields, setsFlag })
}

function readConstructor(parameters: string, statements: readonly string[], members: ClassSource): ClassSource {
  const [first, ...others] = statements.map((statement) => statement.trim()).filter(Boolean)
  const passed = parameters.trim() || '...arguments'
  const name = passed.replace('...', '')
  const words: readonly string[] = others.join().match(/[\p{IDC}$]+/gu) ?? []
  const isForwarded =
    first === `super(${passed})` && /^[\w$]+$/.test(name) && !words.includes(name) && !words.includes('arguments')
  // People seldom write this, so the constructor is a compiler's, and its plain statements are the class's fields.
  const isCompilers = first === 'super(...arguments)' && passed === '...arguments'

  const fields = [...members.fields]
  const assigned: string[] = []
  for (const statement of others) {
    const [, property, value = ''] = /^this\.([\p{IDC}$]+)\s*=(?!=)([\s\S]*)/u.exec(statement) ?? []
    if (property) (isCompilers && !/\bthis\b/.test(value) ? fields : assigned).push(property)
    const [, helper = '', key, rest = ''] = /^([\w$.]+)\(this,\s*"([^"]*)"([\s\S]*)/.exec(statement) ?? []
    // A compiler's helper has one of these names, until it is minified.
    const isDefinition =
      helper === 'Object.defineProperty' ? /\bvalue:/.test(rest) : /_define_?property|publicField/i.test(helper)
    if (key && (isDefinition || (isCompilers && helper.length <= 2))) fields.push(key)
  }
  const forwards = isForwarded ? (passed === name ? 'first' : 'all') : undefined
  const setsFlag = members.setsFlag || others.some((statement) => FLAG_STATEMENT.test(statement))
  return { ...members, forwards, fields, assigned, setsFlag }
}
