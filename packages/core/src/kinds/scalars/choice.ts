import { refuseOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import { isObject } from '../../def/classify'
import type { Def, EnumDef, LiteralDef, Primitive } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { guardAmong } from '../../engine/guard'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { misdeclared } from '../../issues/definition-error'
import { Fault } from '../../issues/issue'
import { type PydanticNote, pythonRepr, withPydanticNote } from '../../issues/pydantic-note'
import { quote, quoteChoices } from '../../issues/quote'
import type { Scalar } from '../../typing/kinds'
import { readNumber } from './number'
import { scalarParser } from './scalar'

/** The fault of an input that is none of some values. */
export class ChoiceFault extends Fault {
  declare readonly values: readonly Primitive[]

  constructor(code: string, values: readonly Primitive[], expected: string = quoteChoices(values)) {
    const note = (): PydanticNote => ({ ctx: { expected: quoteChoices(values, pythonRepr) } })
    super(code, `Expected ${expected}`, withPydanticNote({ expected }, note))
    this.values = values
  }

  /** One fault that lists the values of an earlier one, and then these. */
  after(earlier: ChoiceFault): ChoiceFault {
    return new ChoiceFault(this.code, [...new Set([...earlier.values, ...this.values])])
  }
}

/** Makes the rule for a literal or an enum. When lax, a numeric enum's member may also come as text. */
export function choiceRule(
  values: readonly Primitive[],
  code: 'literal_error' | 'enum',
): (input: unknown, strictness: Strictness) => Primitive | Fault {
  const choices = new Set<unknown>(values)
  const takesText = code === 'enum' && values.some((value) => typeof value === 'number')
  let expected: string | undefined
  return (input, strictness) => {
    if (choices.has(input)) return input as Primitive
    if (takesText && strictness === 'lax' && typeof input === 'string') {
      const number = readNumber(input, strictness)
      if (!(number instanceof Fault) && choices.has(number)) return number
    }
    expected ??= quoteChoices(values)
    return new ChoiceFault(code, values, expected)
  }
}

function choiceParser({ kind, values }: LiteralDef | EnumDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: choiceRule(values, kind === 'enum' ? kind : 'literal_error'),
    guard: guardAmong(values),
  })
}

function choices<T>(values: readonly T[], builder: string): readonly T[] {
  const odd = values.findIndex(
    (value) => !(value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)),
  )
  if (odd !== -1) throw misdeclared(`${builder} takes values that JSON can hold, not ${quote(values[odd])}.`)
  return Object.freeze([...values])
}

/** The def of `t.literal`. */
export function literalDef(...values: readonly Primitive[]): Def {
  return { kind: 'literal', values: choices(values, 't.literal'), [PARSER]: choiceParser }
}

/**
 * Exactly one of these values. Nothing is converted.
 *
 * @example
 * t.literal('cat')
 */
export function literal<const Values extends readonly Primitive[]>(...values: Values): Scalar<Values[number]> {
  return typeFor(literalDef(...values))
}

/** The def of `t.enum`. */
export function enumDef(
  members: Readonly<Record<string, string | number>> | readonly (string | number)[],
  options?: unknown,
): Def {
  refuseOptions('t.enum', options)
  if (!isObject(members)) throw misdeclared(`t.enum takes an enum, an object or an array, not ${quote(members)}.`)
  const table = members as Record<string, string | number>
  // A numeric enum also maps each value back to its name.
  const isReversed = (key: string): boolean => typeof table[key] === 'string' && table[table[key]] === Number(key)
  const names = Array.isArray(members) ? undefined : Object.freeze(Object.keys(table).filter((key) => !isReversed(key)))
  const values = (names?.map((name) => table[name]) ?? members) as readonly (string | number)[]
  return { kind: 'enum', values: choices(values, 't.enum'), names, [PARSER]: choiceParser }
}

/**
 * A member of a TypeScript enum, of an object of constants, or of an array. A numeric one may also come as text.
 *
 * @example
 * t.enum(['light', 'dark'])
 */
export function enumType<const Values extends readonly (string | number)[]>(values: Values): Scalar<Values[number]>
export function enumType<const Enum extends Readonly<Record<string, string | number>>>(
  members: Enum,
): Scalar<Enum[keyof Enum & string]>
export function enumType(
  members: Readonly<Record<string, string | number>> | readonly (string | number)[],
  options?: unknown,
): unknown {
  return typeFor(enumDef(members, options))
}
