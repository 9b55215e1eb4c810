import type { Config, Type } from '@modelcast/core'
import { compilePattern, memoize, setOwn, typeFor } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import type { Keywords } from '../checks/keywords'
import { type Part, type Schema, schemaWith } from '../read/schema'
import { conforming, NEVER } from './builders'
import { hintOf } from './conversions'
import { evaluatedBeside } from './evaluated'
import { all, defined, tightest } from './parts'
import type { Translator } from './translator'

/** What one part says about the value under each key. */
type KeyRules = Pick<Part, 'properties' | 'patternProperties' | 'additionalProperties'>

const ANYTHING: Schema = { pointer: '#', source: {}, parts: [], includes: [] }

const patternsOf = /* @__PURE__ */ memoize((table: ReadonlyMap<string, Schema>) =>
  [...table].map(([source, schema]) => [compilePattern(source), schema] as const),
)

/** The schemas that some parts have for the value under a key. */
export function schemasFor(key: string, rules: readonly KeyRules[]): Schema[] {
  const found: Schema[] = []
  for (const { properties, patternProperties, additionalProperties } of rules) {
    const before = found.length
    const declared = properties?.get(key)
    if (declared) found.push(declared)
    if (patternProperties)
      for (const [pattern, schema] of patternsOf(patternProperties)) if (pattern.test(key)) found.push(schema)
    if (found.length === before && additionalProperties) found.push(additionalProperties)
  }
  return found
}

/** Whether a key can be a field. A printed field can be renamed, but one that is made at run time keeps its key. */
export function canBeField(key: string, { style }: Translator): boolean {
  return style.isPrinted || !(key in Object.prototype || key === 'toJSON')
}

function mapValues<From, To>(
  table: ReadonlyMap<string, From> | undefined,
  map: (value: From) => To,
): Record<string, To> | undefined {
  return table?.size ? Object.fromEntries([...table].map(([key, value]) => [key, map(value)])) : undefined
}

/** The keywords that are about neither a key's value nor the number of keys. */
function relations(
  { propertyNames, dependentRequired, dependentSchemas }: Part,
  checksNames: boolean,
  translator: Translator,
): Keywords[] {
  if (!propertyNames && !dependentRequired && !dependentSchemas) return []
  const saysNothing = (part: Part): boolean => Object.keys(part).length === 3 && Boolean(part.type?.includes('string'))
  const limitsNames = checksNames && propertyNames && !translator.partsOf([propertyNames]).every(saysNothing)
  return [
    {
      propertyNames: limitsNames ? translator.condition([propertyNames]) : undefined,
      dependentRequired: mapValues(dependentRequired, (keys) => keys),
      dependentSchemas: mapValues(dependentSchemas, (schema) => translator.condition([schema])),
    },
  ]
}

/** `propertyNames` as the type of a record's keys, where that is a pattern or some strings. */
function keyType(parts: readonly Part[], translator: Translator): Type<string> | undefined {
  const schemas = all(parts, 'propertyNames')
  const ofKeys = translator.partsOf(schemas)
  const isSimple =
    ofKeys.some((part) => part.enum || part.pattern) && !ofKeys.some((part) => part.format || part.choice)
  if (!isSimple || translator.style.isExact) return undefined
  return translator.typeOf(schemas, schemaWith({ type: ['string'] }).parts) as Type<string>
}

/** A part's rules for the keys that it does not name, as keywords to check. */
function otherKeys(
  { properties, patternProperties, additionalProperties }: KeyRules,
  translator: Translator,
): Keywords {
  const keysOf = (table: KeyRules['properties']): string[] | undefined => (table?.size ? [...table.keys()] : undefined)
  const limitsRest = additionalProperties && translator.partsOf([additionalProperties]).length > 0
  return {
    patternProperties: mapValues(patternProperties, (schema) => translator.condition([schema])),
    unevaluatedProperties: limitsRest
      ? {
          type: translator.condition([additionalProperties]),
          except: defined({ keys: keysOf(properties), patterns: keysOf(patternProperties) }),
        }
      : undefined,
  }
}

/** The parts' rules for keys. `unevaluatedProperties` is one more, unless what it applies to depends on the value. */
function keyRulesOf(parts: readonly Part[], remaining: Keywords[], translator: Translator): KeyRules[] {
  const rules: KeyRules[] = [...parts]
  for (const part of parts) {
    const { unevaluatedProperties: rest } = part
    if (!rest) continue
    const except = evaluatedBeside(part, 'unevaluatedProperties', translator)
    if (except.all) continue
    const { branches, patterns, keys = [] } = except
    if (branches || patterns) remaining.push({ unevaluatedProperties: { type: translator.condition([rest]), except } })
    else rules.push({ properties: new Map(keys.map((key) => [key, ANYTHING])), additionalProperties: rest })
  }
  return rules
}

function fieldType(type: Type, schemas: readonly Schema[], isRequired: boolean, translator: Translator): Type {
  if (isRequired) return type
  const optional = type.optional()
  if (!translator.style.isPrinted) return optional
  const source = schemas.findLast((schema) => schema.source.default !== undefined)?.source
  return translator.note(optional, { default: source && { value: source.default } })
}

/** The type of an object: a record if no part names a key. `parents` are the named schemas that it builds on. */
export function objectType(parts: readonly Part[], parents: readonly Schema[], translator: Translator): Type {
  const { isExact, isPrinted } = translator.style
  const remaining: Keywords[] = []
  const rules = keyRulesOf(parts, remaining, translator)
  const required = new Set(all(parts, 'required').flat())
  const keys = new Set([...all(parts, 'properties').flatMap((table) => [...table.keys()]), ...required])
  translator.spend(keys.size * (rules.length - 1))
  const restSchemas = rules.flatMap((rule) => rule.additionalProperties ?? [])
  const hasPatterns = rules.some((rule) => rule.patternProperties?.size)
  const rest = hasPatterns || restSchemas.length === 0 ? undefined : translator.typeOf(restSchemas)
  const [minProperties, maxProperties] = [
    tightest(parts, 'minProperties', Math.max),
    tightest(parts, 'maxProperties', Math.min),
  ]
  const hint = hintOf(parts, translator)

  if (keys.size === 0 && rest !== NEVER && hint?.builder !== 'model') {
    if ((minProperties ?? 0) > (maxProperties ?? Infinity)) return NEVER
    if (hasPatterns) remaining.push(...rules.map((rule) => otherKeys(rule, translator)))
    const lengths = defined({ minLength: minProperties, maxLength: maxProperties })
    const key = hint?.builder === 'intKeys' ? t.int() : keyType(parts, translator)
    remaining.push(...parts.flatMap((part) => relations(part, key === undefined, translator)))
    return conforming(t.record(rest ?? t.unknown(), { ...lengths, key }), remaining)
  }

  remaining.push(...parts.flatMap((part) => relations(part, true, translator)))
  const fields: Record<string, Type> = {}
  let hasAllFields = true
  for (const key of keys) {
    const schemas = schemasFor(key, rules)
    if (canBeField(key, translator)) {
      const type = translator.typeOf(schemas)
      const isRuledOut = type === NEVER && rest === NEVER && !required.has(key)
      if (!isRuledOut) setOwn(fields, key, fieldType(type, schemas, required.has(key), translator))
    } else {
      hasAllFields = false
      remaining.push({
        properties: { [key]: translator.condition(schemas) },
        required: required.has(key) ? [key] : undefined,
      })
    }
  }
  // A key that is no field would be taken for an unknown one.
  const others = hasAllFields ? rest : undefined
  if (!others && (hasPatterns || rest)) remaining.push(...rules.map((rule) => otherKeys(rule, translator)))
  if (minProperties || maxProperties !== undefined) remaining.push({ minProperties, maxProperties })

  const keepsOthers = !isPrinted || hasPatterns || rest !== undefined
  const isTyped = others && translator.partsOf(restSchemas).length > 0
  const extra = others === NEVER ? 'forbid' : isTyped ? others : keepsOthers ? 'allow' : undefined
  const config: Config = defined({ strict: isExact || undefined, extra })
  const object = t.object(fields, config as object)
  if (!isPrinted) return conforming(typeFor<Type>({ ...object.def, keepsAnyKey: true } as Type['def']), remaining)
  const bases = hint?.parent ? [hint.parent] : parents
  return conforming(
    translator.note(object, { hint, parents: bases.map((base) => translator.typeOf([base]).def) }),
    remaining,
  )
}
