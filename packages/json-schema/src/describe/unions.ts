import {
  type Def,
  type Field,
  type FieldedDef,
  fieldsOf,
  hasFields,
  narrow,
  tagsOf,
  type UnionDef,
  withDelegates,
} from '@modelcast/core/kit'
import { anyOf, isJust, type JsonSchema } from '../schema'
import { hasEncoder } from './encoders'
import { inputKeysOf, outputKeyOf } from './fields'
import { having } from './key-choices'
import { siteInside } from './models'
import { mayGoUnwritten } from './presence'
import { knowing, partOf, type Site } from './site'

const modelsOf = (def: UnionDef): FieldedDef[] => withDelegates(def.members).filter(hasFields)

/** Whether something in a type may write a value in another form than the built-in one. */
function isRewritten(def: Def, site: Site): boolean {
  return withDelegates([def]).some(
    (link) =>
      link.kind === 'encode' ||
      (link.kind === 'annotated' && Boolean(link.include ?? link.exclude)) ||
      hasEncoder(link, site),
  )
}

/** Whether each member is written as an object that shows its tag. */
function writesTags(def: UnionDef, site: Site): boolean {
  const { name } = tagsOf(def)
  const showsTag = (model: FieldedDef): boolean => {
    const tag = fieldsOf(model).byName.get(name)
    return !tag || !(mayGoUnwritten(tag.def) || isRewritten(tag.def, partOf(siteInside(model, site), name)))
  }
  return narrow(site.filter, name) !== false && !isRewritten(def, site) && modelsOf(def).every(showsTag)
}

/** The one key that holds the tag in every member, if there is one. Only then do the members exclude each other. */
function sharedTagKey(def: UnionDef, site: Site): string | undefined {
  const modes = modelsOf(def).map(({ config }) => config.schemaMode ?? site.asked)
  if (modes.some((mode) => mode !== site.mode) || (site.mode === 'output' && !writesTags(def, site))) return undefined
  const keysOf = (field: Field): readonly string[] =>
    site.mode === 'input' ? inputKeysOf(field, site) : [outputKeyOf(field, site)]
  const [key, ...others] = new Set(tagsOf(def).fields.flatMap(keysOf))
  return others.length === 0 ? key : undefined
}

/** OpenAPI's `discriminator`, which needs text for tags and a definition for each member. */
function discriminator(def: UnionDef, propertyName: string, schemas: readonly JsonSchema[]): JsonSchema {
  const tags = [...tagsOf(def).members]
  if (!schemas.every((schema) => isJust(schema, '$ref')) || tags.some(([tag]) => typeof tag !== 'string')) return {}
  const refs = new Map(def.members.map((member, index) => [member, schemas[index]?.$ref]))
  return {
    discriminator: { propertyName, mapping: Object.fromEntries(tags.map(([tag, member]) => [tag, refs.get(member)])) },
  }
}

/** A member's own tag leads to that member alone. Any other tag, or none, leads to the fallback. */
function withFallback(def: UnionDef, key: string | undefined, site: Site): JsonSchema {
  const { name, members, fallback } = tagsOf(def)
  const otherTags = [...members].flatMap(([tag, member]) => (member === fallback ? [] : [tag]))
  const canExclude =
    key !== undefined && site.mode === 'input' && !site.job.dialect.hasOnlyAnyOf && otherTags.length > 0
  const schemas = def.members.map((member) => {
    if (member !== fallback)
      return site.job.describe(member, site.mode === 'input' ? knowing(site, { tag: name }) : site)
    const schema = site.job.describe(member, site)
    return canExclude
      ? { allOf: [schema], not: { type: 'object', properties: { [key]: { enum: otherTags } }, required: [key] } }
      : schema
  })
  return anyOf(schemas)
}

/** The schema of `t.union`. */
export function unionSchema(def: UnionDef, site: Site): JsonSchema {
  const describeAll = (at: Site): JsonSchema[] => def.members.map((member) => site.job.describe(member, at))
  if (def.options.discriminator === undefined || site.isSecret) return anyOf(describeAll(site))

  const { name, fields, fallback } = tagsOf(def)
  const key = sharedTagKey(def, site)
  if (fallback) return withFallback(def, key, site)
  // A member may have a default for its tag, but a union cannot find the member without it.
  const needsTag = fields.some((field) => field.presence !== 'required')
  const asksMembers = needsTag && site.mode === 'input' && (key === undefined || site.job.dialect.hasOnlyAnyOf)
  const members = describeAll(asksMembers ? knowing(site, { tag: name }) : site)
  if (key === undefined || site.job.dialect.hasOnlyAnyOf) return anyOf(members)
  return { type: 'object', ...(needsTag && having(key)), oneOf: members, ...discriminator(def, key, members) }
}
