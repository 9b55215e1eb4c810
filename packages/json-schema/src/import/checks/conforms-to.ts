import type { AnyType, Context } from '@modelcast/core'
import { checkLength, compilePattern, count, isObject, isPlain, memoize, quote, type Values } from '@modelcast/core/kit'
import { unevaluatedIndexes, unevaluatedKeys } from './evaluated'
import { canonical } from './json-values'
import { type Judge, judgeOf } from './judge'
import type { Keywords } from './keywords'

const choicesOf = /* @__PURE__ */ memoize((values: readonly unknown[]) => new Set(values.map((one) => canonical(one))))
const patternsOf = /* @__PURE__ */ memoize((types: Readonly<Record<string, AnyType>>) =>
  Object.entries(types).map(([source, type]) => [compilePattern(source), type] as const),
)

function checkValue(value: unknown, keywords: Keywords, judge: Judge, ctx: Context): void {
  const { allOf = [], anyOf, oneOf, not, byType } = keywords
  if (keywords.enum && !choicesOf(keywords.enum).has(canonical(value))) {
    const expected = [...choicesOf(keywords.enum)].join(' or ')
    ctx.fail(`Expected ${expected}`, { code: 'literal_error', params: { expected } })
  }
  const ofSort = value !== null && byType?.[Array.isArray(value) ? 'array' : (typeof value as 'object')]
  if (ofSort) judge.demand(ofSort, value, ctx)
  for (const type of allOf) judge.demand(type, value, ctx)
  if (anyOf && !anyOf.some((type) => judge.fits(type, value))) ctx.fail('Expected a value that fits one of the choices')
  const fitting = oneOf?.filter((type) => judge.fits(type, value)).length ?? 1
  if (fitting !== 1) ctx.fail(`Expected a value that fits exactly one of the choices, but it fits ${fitting || 'none'}`)
  if (not && judge.fits(not, value)) ctx.fail('This value is ruled out')
  const consequence = keywords.if && (judge.fits(keywords.if, value) ? keywords.then : keywords.else)
  if (consequence) judge.demand(consequence, value, ctx)
}

function checkSize(
  size: number,
  unit: 'List' | 'Dictionary',
  minLength: number | undefined,
  maxLength: number | undefined,
  ctx: Context,
): void {
  const fault = checkLength(size, { minLength, maxLength }, unit)
  if (fault) ctx.fail(fault.message, fault)
}

function checkArray(array: readonly unknown[], keywords: Keywords, judge: Judge, ctx: Context): void {
  const { contains, minContains = 1, maxContains = Infinity, unevaluatedItems: rest } = keywords
  checkSize(array.length, 'List', keywords.minItems, keywords.maxItems, ctx)
  if (keywords.uniqueItems) {
    const seen = new Set<string>()
    const index = array.findIndex((item) => seen.size === seen.add(canonical(item)).size)
    if (index !== -1) {
      ctx.fail(`Expected unique items, but item ${index} repeats an earlier one`, {
        code: 'unique_items',
        params: { index },
      })
    }
  }
  if (contains) {
    const found = array.filter((item) => judge.fits(contains, item)).length
    if (found < minContains) ctx.fail(`Expected at least ${count(minContains, 'matching item')}, but found ${found}`)
    if (found > maxContains) ctx.fail(`Expected at most ${count(maxContains, 'matching item')}, but found ${found}`)
  }
  if (!rest) return
  for (const index of unevaluatedIndexes(array, rest.except, judge)) judge.demand(rest.type, array[index], ctx, [index])
}

function checkObject(object: Values, keywords: Keywords, judge: Judge, ctx: Context): void {
  const { required = [], propertyNames, patternProperties, unevaluatedProperties: rest } = keywords
  const keys = Object.keys(object)
  const present = <T>(table: Readonly<Record<string, T>> = {}): [string, T][] =>
    Object.entries(table).filter(([key]) => Object.hasOwn(object, key))

  checkSize(keys.length, 'Dictionary', keywords.minProperties, keywords.maxProperties, ctx)
  for (const key of [...required, ...present(keywords.dependentRequired).flatMap(([, needed]) => needed)]) {
    if (!Object.hasOwn(object, key)) ctx.fail('This field is required', { code: 'missing', path: [key] })
  }
  for (const [key, type] of present(keywords.properties)) judge.demand(type, object[key], ctx, [key])
  for (const [, type] of present(keywords.dependentSchemas)) judge.demand(type, object, ctx)
  for (const [pattern, type] of patternProperties ? patternsOf(patternProperties) : []) {
    for (const key of keys) if (pattern.test(key)) judge.demand(type, object[key], ctx, [key])
  }
  for (const key of propertyNames ? keys : []) {
    const issue = judge.issueOf(propertyNames as AnyType, key)
    if (issue) ctx.fail(`The key ${quote(key)} is not allowed. ${issue.message}`, { code: issue.code, path: [key] })
  }
  if (!rest) return
  for (const key of unevaluatedKeys(object, rest.except, judge)) judge.demand(rest.type, object[key], ctx, [key])
}

/**
 * A hook for `.before` or `prepare` that holds an input to keywords of JSON Schema for which no builder has an option.
 * `modelcast generate` writes it. It changes nothing, and passes over an instance, which was parsed already.
 *
 * @example
 * t.array(t.int()).before(conformsTo({ contains: t.literal(0) }))
 */
export function conformsTo(...all: readonly Keywords[]): (input: unknown, ctx: Context) => unknown {
  function hook(input: unknown, ctx: Context): unknown {
    if (isObject(input) && !Array.isArray(input) && !isPlain(input)) return input
    const judge = judgeOf(ctx)
    for (const keywords of all) {
      if (Array.isArray(input)) checkArray(input, keywords, judge, ctx)
      else if (isPlain(input)) checkObject(input, keywords, judge, ctx)
      checkValue(input, keywords, judge, ctx)
    }
    return input
  }
  return Object.assign(hook, { keywords: all })
}
