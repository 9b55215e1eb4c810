import type { Type } from '@modelcast/core'
import { getOwn, type Primitive, readDecimalText } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import { hasFormat, isFormat } from '../checks/formats'
import type { Hint, Part } from '../read/schema'
import { conforming, isPrimitive, NEVER, unionOf } from './builders'
import { CONVERSIONS, hintOf, USUAL_BUILDERS } from './conversions'
import { all, defined, listedValues, tightest } from './parts'
import type { Translator } from './translator'

/** The least whole number that is a multiple of a step: 3 for 1.5. */
function wholeMultiple(step: number): number {
  if (Number.isInteger(step)) return step
  const { digits, exponent } = readDecimalText(String(step)) as { digits: string; exponent: number }
  let whole = BigInt(digits)
  for (const factor of [2n, 5n]) for (let left = -exponent; left > 0 && whole % factor === 0n; left--) whole /= factor
  return Number(whole)
}

/** The type of a number. A validator takes 1e20 as an integer and `t.int` does not, so an exact one is a multiple of 1. */
export function numberType(parts: readonly Part[], isInteger: boolean, isExact: boolean): Type {
  const [min, gt] = [tightest(parts, 'minimum', Math.max), tightest(parts, 'exclusiveMinimum', Math.max)]
  const [max, lt] = [tightest(parts, 'maximum', Math.min), tightest(parts, 'exclusiveMaximum', Math.min)]
  const [lower, upper] = [Math.max(min ?? -Infinity, gt ?? -Infinity), Math.min(max ?? Infinity, lt ?? Infinity)]
  if (lower > upper || (lower === upper && (lower === gt || upper === lt))) return NEVER
  const bounds = {
    [lower === gt ? 'gt' : 'min']: lower === gt ? gt : min,
    [upper === lt ? 'lt' : 'max']: upper === lt ? lt : max,
  }

  const [step, ...otherSteps] = new Set(all(parts, 'multipleOf'))
  const isSafe = !isExact || (lower >= Number.MIN_SAFE_INTEGER && upper <= Number.MAX_SAFE_INTEGER)
  const multipleOf = isInteger && !isSafe ? wholeMultiple(step ?? 1) : step
  const type = (isInteger && isSafe ? t.int : t.number)(defined({ ...bounds, multipleOf }))
  return conforming(
    type,
    otherSteps.map((other) => ({ allOf: [t.number({ multipleOf: other })] })),
  )
}

/** The type of a string that stays one. */
function textType(parts: readonly Part[], checksFormats: boolean, hint?: Hint): Type {
  const [minLength, maxLength] = [tightest(parts, 'minLength', Math.max), tightest(parts, 'maxLength', Math.min)]
  if ((minLength ?? 0) > (maxLength ?? Infinity)) return NEVER
  const [pattern, ...otherPatterns] = new Set(all(parts, 'pattern'))
  let type: Type<string> = t.string(
    defined({ minLength: minLength || undefined, maxLength, pattern, ...hint?.options }),
  )
  for (const format of checksFormats ? new Set(all(parts, 'format')) : []) {
    if (isFormat(format)) type = type.check(hasFormat(format))
  }
  return conforming(
    type,
    otherPatterns.map((other) => ({ allOf: [t.string({ pattern: other })] })),
  )
}

/** The type of a string, or of the value that its format stands for. */
export function stringType(parts: readonly Part[], translator: Translator): Type {
  const { isExact, formats } = translator.style
  const text = textType(parts, isExact && formats !== 'ignore', hintOf(parts, translator))
  const [format = ''] = all(parts, 'format')
  const call = formats === 'convert' && text !== NEVER && getOwn(isExact ? CONVERSIONS : USUAL_BUILDERS, format)
  if (!call) return text
  const type = translator.note(call.make(), { call })
  if (!isExact) {
    const isPlainText = text.def.kind === 'string' && Object.keys(text.def.options).length === 0
    return isPlainText ? type : conforming(type, [{ byType: { string: text } }])
  }
  // The type is parsed strictly, and then takes only its value. So the hook makes that, from text that has the format.
  return type.before((input, ctx) => {
    if (typeof input === 'object' && type.safeParse(input, { strict: true }).success) return input
    const checked = text.safeParse(input, { strict: true })
    const { data, issues: [issue] = [] } = checked.success ? type.safeParse(input) : checked
    return issue ? ctx.fail(issue.message, { code: issue.code, params: issue.params }) : data
  })
}

/** The values that some parts list and allow, if a literal can hold them all. */
export function literalsOf(parts: readonly Part[], { style }: Translator): Primitive[] | undefined {
  const values = listedValues(parts)
  if (!values?.every(isPrimitive)) return undefined
  const types: Partial<Record<string, Type>> = {
    string: textType(parts, style.isExact && style.formats !== 'ignore'),
    number: numberType(parts, false, true),
  }
  const isFree = (type: Type): boolean => 'options' in type.def && Object.keys(type.def.options).length === 0
  return values.filter((value) => {
    const type = types[typeof value]
    return !type || isFree(type) || type.safeParse(value).success
  })
}

/** The type of exactly these values. An enum also reads its numbers from text, which Python's `Literal` does not. */
export function literalType(values: readonly Primitive[], hint: Hint | undefined): Type {
  const choices = values.filter((value) => value !== null)
  const isEnum =
    choices.length > 1 && hint?.builder !== 'literal' && choices.every((value) => typeof value !== 'boolean')
  const type = choices.length === 0 ? NEVER : isEnum ? t.enum(choices as (string | number)[]) : t.literal(...choices)
  return choices.length < values.length ? unionOf([type, t.null()]) : type
}
