import { type Config, toSnake } from '@modelcast/core'
import { type Field, type FieldedDef, fieldsOf, getOwn, narrow } from '@modelcast/core/kit'
import { type JsonSchema, keywords, widened } from '../schema'
import { withDefault } from './json-forms'
import { mayGoUnwritten } from './presence'
import { partOf, refuse, type Site } from './site'

/** A field, as a schema has it. */
export interface Property {
  /** The keys that it may be under, in order of preference. */
  readonly keys: readonly string[]
  readonly schema: JsonSchema
  readonly isRequired: boolean
}

function titleOf(name: string, { fieldTitles }: Config): string | undefined {
  if (typeof fieldTitles === 'function') return fieldTitles(name)
  if (typeof fieldTitles === 'object') return getOwn(fieldTitles, name)
  if (!fieldTitles) return undefined
  const words = String(toSnake(name)).split('_').filter(Boolean)
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' ')
}

function fieldSchema(field: Field, config: Config, site: Site): JsonSchema {
  const schema = withDefault(site.job.describe(field.def, site), field.def, site)
  return { ...keywords({ title: titleOf(field.name, config) }), ...schema }
}

/** Under `emptyAsAbsent`, `''` does where the field may be absent, and nowhere else. */
function withEmptyAsAbsent(schema: JsonSchema, isRequired: boolean): JsonSchema {
  const empty = { type: 'string', const: '' }
  if (!isRequired) return widened(schema, empty)
  if (schema.type === 'string') return { ...schema, minLength: schema.minLength || 1 }
  return schema.type === undefined ? { ...schema, not: schema.not ? { anyOf: [schema.not, empty] } : empty } : schema
}

/** The keys that a field is read from, as far as the dialect lists them. */
export function inputKeysOf(field: Field, { job }: Site): readonly string[] {
  if (job.options.byAlias === false) return [field.name]
  return job.dialect.listsAliasChoices ? field.inputKeys : [field.inputKeys[0]]
}

/** The key that a field is written under. */
export function outputKeyOf(field: Field, { job }: Site): string {
  return job.options.byAlias === false ? field.name : field.outputKey
}

/** The fields that are read. */
export function inputProperties(def: FieldedDef, site: Site): Property[] {
  const { requiresAll } = site.job.dialect
  return fieldsOf(def).parsed.map((field) => {
    const isRequired = (field.presence === 'required' && !field.catches) || field.name === site.here.tag
    let schema = fieldSchema(field, def.config, partOf(site, field.name))
    if (def.config.emptyAsAbsent && (isRequired || !requiresAll)) schema = withEmptyAsAbsent(schema, isRequired)
    if (requiresAll && !isRequired) schema = widened(schema)
    return { keys: inputKeysOf(field, site), schema, isRequired }
  })
}

/** The fields that are written. */
export function outputProperties(def: FieldedDef, site: Site): Property[] {
  const { stored, computed } = fieldsOf(def)
  return [...stored, ...computed].flatMap((field, index) => {
    const filter = !field.excluded && narrow(site.filter, field.name)
    if (filter === false) return []
    const inside = partOf(site, field.name, filter)
    const mayBeAbsent = mayGoUnwritten(field.def)
    if (mayBeAbsent && site.job.dialect.requiresAll) {
      refuse(
        inside,
        `it may be left out of the output, which ${site.job.dialect.target} cannot say. Use mode: 'input', or make the field nullable.`,
      )
    }
    const schema = fieldSchema(field, def.config, inside)
    return {
      keys: [outputKeyOf(field, site)],
      schema: index < stored.length ? schema : { ...schema, readOnly: true },
      isRequired: !mayBeAbsent && (!field.default || Boolean(def.config.defaultsRequired)),
    }
  })
}
