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
}

const INERT: ClassSource = { isInert: true, hasConstructor: false, forwards: 'all', fields: [], assigned: [] }
const UNKNOWN: ClassSource = { ...INERT, isInert: false, hasConstructor: true, forwards: undefined }

// These match an outline, in which each pair of brackets holds only a number.
const METHOD = /(?:(?:static|async|get|set)\b *)*\*? *(?:[\p{IDC}$]+|"[^"]*"|\[\d+\])\s*\(\d+\)\s*\{\d+\}/gu
const STATIC = /\bstatic(?:\s*\{\d+\}|[ #"[][^;\n]*)/g
const CONSTRUCTOR = /(?<![\w$.#])constructor"?\s*\((\d+)\)\s*\{(\d+)\}/
const FIELD =
  /(?<=^|;|[\p{IDC}$)\]}"]\s*\n)\s*(?:"([^"]*)"|([\p{IDC}$]+))(?=\s*(?:=(?![=>])|;|$)|\s*\n\s*[\p{IDC}$#])/gu

/** Reads the source of a class. */
export function readClass(type: Class): ClassSource {
  const source = Function.prototype.toString.call(type)
  if (!source.startsWith('class')) return UNKNOWN
  // Most models have an empty body. After a line comment, though, the last opening brace might be part of that.
  const opening = source.lastIndexOf('{')
  const line = source.slice(source.lastIndexOf('\n', opening) + 1, opening)
  if (source.slice(opening + 1).trim() === '}' && !line.includes('//')) return INERT

  const groups = outlineOf(source)
  const body = groups?.at(-1)
  if (!groups || body === undefined) return UNKNOWN
  const members = body.replace(METHOD, ';').replace(STATIC, ';')
  const fields = Array.from(members.matchAll(FIELD), ([, quoted, name]) => quoted ?? (name as string))
  const [, parameters, statements] = (CONSTRUCTOR.exec(body) ?? []).map(Number)
  if (parameters === undefined) return { ...INERT, isInert: /^[\s;]*$/.test(members), fields }
  const inFull = (text: string): string => text.replace(/(?<=[([{])\d+/g, (index) => inFull(groups[+index] as string))
  return readConstructor(
    groups[parameters] as string,
    (groups[statements as number] as string).split(/[;,\n]/).map(inFull),
    fields,
  )
}

function readConstructor(parameters: string, statements: readonly string[], fields: string[]): ClassSource {
  const [first, ...others] = statements.map((statement) => statement.trim()).filter(Boolean)
  const passed = parameters.trim() || '...arguments'
  const name = passed.replace('...', '')
  const words: readonly string[] = others.join().match(/[\p{IDC}$]+/gu) ?? []
  const isForwarded =
    first === `super(${passed})` && /^[\w$]+$/.test(name) && !words.includes(name) && !words.includes('arguments')
  // People name their parameters, so this constructor is a compiler's, and its statements are the class's fields.
  const isCompilers = first === 'super(...arguments)' && passed === '...arguments'

  const assigned: string[] = []
  for (const statement of others) {
    const [, property, value = ''] = /^this\.([\p{IDC}$]+)\s*=(?!=)([\s\S]*)/u.exec(statement) ?? []
    if (property) (isCompilers && !value.includes(`this.${property}`) ? fields : assigned).push(property)
    const [, helper = '', key, rest = ''] = /^([\w$.]+)\(this,\s*"([^"]*)"([\s\S]*)/.exec(statement) ?? []
    // A compiler's helper has one of these names, until it is minified.
    const isDefinition =
      helper === 'Object.defineProperty' ? /\bvalue:/.test(rest) : /_define_?property|publicField/i.test(helper)
    if (key && (isDefinition || (isCompilers && helper.length <= 2))) fields.push(key)
  }
  return { ...UNKNOWN, forwards: isForwarded ? (passed === name ? 'first' : 'all') : undefined, fields, assigned }
}
