import type { Config } from '@modelcast/core'
import { computedKeys, type Field, type FieldedDef, fieldsOf, scopeInside } from '@modelcast/core/kit'
import { type JsonSchema, keywords } from '../schema'
import { withExtra } from './annotations'
import { pruned } from './encoders'
import { inputKeysOf, inputProperties, outputProperties } from './fields'
import { withDefault } from './json-forms'
import { firstKeyWins, oneKeyAtMost } from './key-choices'
import { nestedProperties } from './nested'
import { knowing, partOf, refuse, type Site } from './site'

/** The site of a model's fields, where its own config has its say. */
export function siteInside(def: FieldedDef, site: Site): Site {
  const mode = def.config.schemaMode ?? site.asked
  const call = {
    form: 'json',
    byAlias: true,
    encoders: site.job.options.encoders,
    json: site.job.options.json,
  } as const
  const scope = mode === 'output' || site.asked === 'output' ? scopeInside(def, site.scope, call) : site.scope
  return {
    ...site,
    mode,
    scope: scope === site.scope ? scope : pruned(scope),
    filter: mode === 'output' ? site.filter : undefined,
    here: site.here.tag === undefined ? {} : { tag: site.here.tag },
  }
}

/** The names that an extra may not have, as it would hide a field. */
function reservedKeys(def: FieldedDef, site: Site): string[] {
  const { parsed, computed } = fieldsOf(def)
  const readFrom = (field: Field): readonly string[] =>
    site.job.options.byAlias === false ? inputKeysOf(field, site) : field.inputKeys
  const taken = new Set([...parsed, ...computed].flatMap((field) => [field.name, field.outputKey, ...field.inputKeys]))
  for (const key of [...parsed.flatMap(readFrom), ...computedKeys(def)]) taken.delete(key)
  return [...taken]
}

function objectSchema(def: FieldedDef, site: Site): JsonSchema {
  const { dialect, options } = site.job
  const isInput = site.mode === 'input'
  const declared = def.config.extra ?? 'ignore'
  // Extras that a call lets in are written too, but one that refuses them says nothing of other instances.
  const extra = isInput || options.extra === 'allow' ? (options.extra ?? declared) : declared
  if (extra === 'allow' && !isInput && dialect.requiresAll) {
    refuse(site, `its extras are written too, which ${dialect.target} cannot say. Use mode: 'input'.`)
  }
  const properties = nestedProperties(def, isInput ? inputProperties(def, site) : outputProperties(def, site), {
    isClosed: extra !== 'ignore',
    takesNull: isInput,
  })
  const required = properties.flatMap(({ keys, isRequired }) => (isRequired && keys.length === 1 ? keys : []))
  const conditions = properties
    .filter(({ keys }) => keys.length > 1)
    .map(extra === 'ignore' ? firstKeyWins : oneKeyAtMost)
  // Where extras count, a key that is no property would be one.
  const listed = (keys: readonly string[]): readonly string[] => (extra === 'ignore' ? keys.slice(0, 1) : keys)
  const { extras } = fieldsOf(def)
  const reserved = isInput && extra === 'allow' ? reservedKeys(def, site) : []
  return keywords({
    type: 'object',
    properties: Object.fromEntries(properties.flatMap(({ keys, schema }) => listed(keys).map((key) => [key, schema]))),
    required: required.length > 0 ? required : undefined,
    additionalProperties:
      extra === 'ignore' ? undefined : extra === 'allow' && (!extras || site.job.describe(extras, partOf(site, '*'))),
    propertyNames: reserved.length > 0 ? { not: { enum: reserved } } : undefined,
    allOf: conditions.length > 0 ? conditions : undefined,
  })
}

function rootSchema(def: FieldedDef, site: Site): JsonSchema {
  const root = fieldsOf(def).byName.get('root') as Field
  const inside = def.config.schemaExtra ? knowing(site, { hasExtra: true }) : site
  return withDefault(site.job.describe(root.def, inside), root.def, site)
}

/** The schema of a model or a `t.object`, at the site inside it. */
export function modelSchema(def: FieldedDef, site: Site): JsonSchema {
  const { config, name } = def
  const text = (given: Config['title']): string | undefined => (typeof given === 'function' ? given(name) : given)
  const schema = {
    ...keywords({ title: def.kind === 'model' ? name : config.id }),
    ...(def.kind === 'model' && def.root ? rootSchema(def, site) : objectSchema(def, site)),
    ...keywords({ title: text(config.title), description: text(config.description) }),
  }
  return withExtra(schema, config.schemaExtra, site)
}
