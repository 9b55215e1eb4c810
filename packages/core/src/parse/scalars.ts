import { type Code, join, js } from '../codegen/code'
import type {
  BigintDef,
  BytesDef,
  DatetimeDef,
  Def,
  EnumDef,
  InstanceOfDef,
  IntDef,
  LiteralDef,
  NumberDef,
  StringDef,
  UuidDef,
} from '../def/def'
import type { BoundOptions } from '../def/options'
import { Fault, fault } from '../errors/issue'
import { readBigint } from '../rules/bigint'
import { readBoolean } from '../rules/boolean'
import { checkBounds, isMultiple } from '../rules/bounds'
import { readBytes } from '../rules/bytes'
import { choiceRule } from '../rules/choice'
import { checkDatetime, readDatetime } from '../rules/datetime'
import { readInt } from '../rules/int'
import { checkLength } from '../rules/length'
import { readNumber } from '../rules/number'
import type { Strictness } from '../rules/strictness'
import { changeCase, checkString, codePointLength, compilePattern, isRegExp, readString } from '../rules/string'
import { CANONICAL_UUID, checkUuid, readUuid } from '../rules/uuid'
import { digitsOf } from './long-numbers'
import { IN_UNION, type Mode, RECHECK, STRICT, strictnessOf, UNCHECKED } from './mode'
import type { Parser } from './parser'
import { FOREIGN, keepsDigits, ROUNDED } from './ranks'
import { COERCED, EXACT, report, type State, WIDENED } from './state'

/** A scalar type's rules, ready for `scalarParser` to join up. */
interface Scalar<T> {
  /** Converts an input to the type. */
  read(input: unknown, strictness: Strictness, state: State): T | Fault
  /** Holds a value to the type's constraints, and gives it back, perhaps tidied. */
  refine?: ((value: T) => T | Fault | undefined) | false
  /** How a union rates an input that needed no converting, if not as exact. */
  fit?(value: T, state: State): number
  /** How it rates one that was converted, if not as foreign. */
  conversion?(input: unknown, value: T): number
  guard?: ((input: Code) => Code) | false
}

function scalarParser<T>(mode: Mode, { read, refine, fit, conversion, guard }: Scalar<T>): Parser {
  const strictness = strictnessOf(mode)
  const isRefined = refine && !(mode & UNCHECKED)
  const isRated = fit && mode & IN_UNION
  const rateConversion = mode & IN_UNION ? conversion : undefined
  return {
    parse(input, state) {
      const value = read(input, strictness, state)
      if (value instanceof Fault) return report(state, value, input)
      if (value !== input) state.coercion |= rateConversion ? rateConversion(input, value) : FOREIGN
      else if (isRated) state.coercion |= fit(value, state)
      const refined = isRefined ? (refine(value) ?? value) : value
      return refined instanceof Fault ? report(state, refined, input) : refined
    },
    guard: (!isRated && guard) || undefined,
    isScalar: true,
  }
}

function allOf(...conditions: (Code | false | undefined)[]): Code {
  return join(conditions, js` && `)
}

function isConstrained(options: object): boolean {
  return Object.keys(options).length > 0
}

export function stringParser({ options, coercesNumbers = false }: StringDef, mode: Mode): Parser {
  const { minLength, maxLength } = options
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern)
  const tidies = (options.trim || options.case) && !(mode & RECHECK)
  const takesNumbers = coercesNumbers && !(mode & STRICT)
  const tidy = (given: string): string | Fault => {
    const text = options.trim ? given.trim() : given
    return checkString(text, options, pattern) ?? changeCase(text, options)
  }
  return scalarParser(mode, {
    read: takesNumbers
      ? (input, _, state) => readString(input, true, digitsOf(input, state))
      : (input) => readString(input, false),
    refine: tidies ? tidy : isConstrained(options) && ((text) => checkString(text, options, pattern)),
    // Another engine's `test` is a callback, which a failed guard would run twice.
    guard:
      !tidies &&
      (!pattern || isRegExp(pattern)) &&
      ((text) =>
        allOf(
          js`typeof ${text} === "string"`,
          maxLength !== undefined && js`${text}.length <= ${maxLength}`,
          minLength === 1 && js`${text}.length > 0`,
          (minLength ?? 0) > 1 &&
            js`(${text}.length >= 2 * ${minLength} || ${codePointLength}(${text}) >= ${minLength})`,
          pattern && js`${pattern}.test(${text})`,
        )),
  })
}

function bounded<T extends number | bigint>(
  options: BoundOptions<number | bigint>,
  isOfType: (input: Code) => Code,
): Pick<Scalar<T>, 'refine' | 'guard'> {
  const { min, max, gt, lt, multipleOf } = options
  return {
    refine: isConstrained(options) && ((value) => checkBounds(value, options)),
    guard: (value) =>
      allOf(
        isOfType(value),
        min !== undefined && js`${value} >= ${min}`,
        max !== undefined && js`${value} <= ${max}`,
        gt !== undefined && js`${value} > ${gt}`,
        lt !== undefined && js`${value} < ${lt}`,
        multipleOf !== undefined && js`${isMultiple}(${value}, ${multipleOf})`,
      ),
  }
}

export function intParser({ options }: IntDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: readInt,
    ...bounded<number>(options, (input) => js`Number.isSafeInteger(${input})`),
  })
}

function rounding(value: number, text: unknown): number {
  return typeof text === 'string' && !keepsDigits(value, text) ? ROUNDED : EXACT
}

export function numberParser({ options }: NumberDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness) => readNumber(input, strictness, options.allowInfNan),
    // So that an int member wins an integer, as it does in pydantic.
    fit: (value, state) => (Number.isInteger(value) ? WIDENED : EXACT) | rounding(value, digitsOf(value, state)),
    conversion: (input, value) => (Number.isFinite(value) ? FOREIGN | rounding(value, input) : COERCED),
    ...bounded<number>(options, (input) => js`Number.isFinite(${input})`),
  })
}

export function bigintParser({ options }: BigintDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness, state) => readBigint(input, strictness, digitsOf(input, state)),
    conversion: (input) => (/^-?\d+$/.test(String(input)) || typeof input === 'number' ? COERCED : FOREIGN),
    ...bounded<bigint>(options, (input) => js`typeof ${input} === "bigint"`),
  })
}

export function booleanParser(_: Def, mode: Mode): Parser {
  return scalarParser(mode, { read: readBoolean, guard: (input) => js`typeof ${input} === "boolean"` })
}

export function nullParser(_: Def, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input) => (input === null ? null : fault('none_required', 'Expected null')),
    guard: (input) => js`${input} === null`,
  })
}

export function datetimeParser({ options }: DatetimeDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness) => readDatetime(input, strictness, options),
    conversion: (input) => (String(input).includes(':') ? COERCED : FOREIGN),
    refine: isConstrained(options) && ((date) => checkDatetime(date, options)),
  })
}

export function uuidParser({ options }: UuidDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: readUuid,
    refine: (uuid) => checkUuid(uuid, options),
    fit: () => COERCED,
    conversion: () => COERCED,
    guard: !options.version && ((input) => js`typeof ${input} === "string" && ${CANONICAL_UUID}.test(${input})`),
  })
}

export function bytesParser({ options }: BytesDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness) => readBytes(input, strictness, options.encoding),
    conversion: () => COERCED,
    refine: (bytes) => checkLength(bytes.length, options, 'byte'),
  })
}

// Past this many choices, a look-up in a Set beats a row of comparisons.
const MAX_COMPARISONS = 12

export function choiceParser({ kind, values }: LiteralDef | EnumDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: choiceRule(values, kind === 'enum' ? kind : 'literal_error'),
    ...(kind === 'enum' && { fit: () => COERCED }),
    guard: (input) =>
      values.length > MAX_COMPARISONS
        ? js`${new Set(values)}.has(${input})`
        : js`(${join(
            values.map((value) => js`${input} === ${value}`),
            js` || `,
          )})`,
  })
}

export function instanceOfParser(def: InstanceOfDef, mode: Mode): Parser {
  const { name } = def.class
  return scalarParser(mode, {
    read: (input) =>
      input instanceof def.class ? input : fault('is_instance_of', `Expected an instance of ${name}`, { class: name }),
  })
}
