import { type Def, isWrapper, type MapDef, type RecordDef } from '@modelcast/core/kit'
import { ANNOTATIONS, anyOf, isJust, type JsonSchema, keywords, without } from '../schema'
import { choiceSchema } from './choice'
import { INTEGER_TEXT } from './numbers'
import { mayGoUnwritten } from './presence'
import { entryOutcomes } from './selections'
import { partOf, refuse, type Site } from './site'

const NUMBER_TEXT = '^-?[0-9]+(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?$'

/** The schema of the texts that stand for a schema's values where they are keys. Undefined for one that has none. */
function asText(schema: JsonSchema): JsonSchema | undefined {
  const members = schema.anyOf ?? schema.oneOf
  if (members) {
    const texts = members.map(asText).filter((text) => text !== undefined)
    return texts.length > 0 ? anyOf(texts) : undefined
  }
  if (schema.type === 'string') return without(schema, ANNOTATIONS)
  if (schema.type === 'object' || schema.type === 'array') return undefined
  const values = 'const' in schema ? [schema.const] : schema.type === 'boolean' ? [true, false] : schema.enum
  if (values || schema.type === 'null') return choiceSchema((values ?? [null]).map(String))
  if (schema.type === 'integer') return { type: 'string', pattern: INTEGER_TEXT }
  return schema.type === 'number' ? { type: 'string', pattern: NUMBER_TEXT } : {}
}

function withoutEncode(def: Def): Def {
  if (!isWrapper(def)) return def
  return def.kind === 'encode' ? withoutEncode(def.inner) : { ...def, inner: withoutEncode(def.inner) }
}

function keySchema(def: RecordDef | MapDef, outer: Site): JsonSchema | undefined {
  if (!def.key) return undefined
  const site = { ...partOf(outer, '(key)'), isKey: true }
  // A record's keys are text already, and are written as they are.
  const schema =
    def.kind === 'record'
      ? site.job.describe(withoutEncode(def.key), { ...site, scope: { ...site.scope, encoders: [] } })
      : site.job.describe(def.key, site)
  const text = asText(schema) ?? refuse(site, 'a key in JSON is text, and this type is not. Use an array of pairs.')
  return isJust(text, 'type') || Object.keys(text).length === 0 ? undefined : text
}

/** The schema of `t.record` and `t.map`. */
export function mappingSchema(def: RecordDef | MapDef, site: Site): JsonSchema {
  const { kept, dropsSome } = entryOutcomes(site.filter)
  const values = kept.map((filter) => site.job.describe(def.value, partOf(site, '*', filter)))
  const mayShrink = dropsSome || (site.mode === 'output' && mayGoUnwritten(def.value))
  return keywords({
    type: 'object',
    propertyNames: keySchema(def, site),
    additionalProperties: values.length > 0 && anyOf(values),
    minProperties: mayShrink ? undefined : def.options.minLength,
    maxProperties: def.options.maxLength,
  })
}
