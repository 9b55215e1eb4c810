import {
  type AnnotatedDef,
  addSelections,
  type Def,
  isPlain,
  isWrapper,
  quote,
  type SchemaExtra,
} from '@modelcast/core/kit'
import { copyAsJson, type JsonSchema, keywords } from '../schema'
import { exampleForm } from './json-forms'
import { knowing, refuse, type Site } from './site'

/** What a user's function leaves of a schema: what it returns, or else the schema as it edited it. */
export function edited(
  schema: JsonSchema,
  edit: (schema: JsonSchema) => unknown,
  what: string,
  site: Site,
): JsonSchema {
  const result = edit(schema) ?? schema
  if (!isPlain(result)) refuse(site, `${what} returned ${quote(result)}. Return a schema, or nothing.`)
  return copyAsJson(result)
}

/** A schema with a `schemaExtra` applied. */
export function withExtra(schema: JsonSchema, extra: SchemaExtra | undefined, site: Site): JsonSchema {
  if (typeof extra === 'function') return edited(schema, extra, 'schemaExtra', site)
  // The copy has dropped what is undefined, which is how a keyword is taken away.
  return extra ? keywords({ ...schema, ...extra, ...copyAsJson(extra) }) : schema
}

/** What a type's modifiers say about it, whatever form it is written in. */
export function remarksOn(def: Def): JsonSchema {
  if (!isWrapper(def)) return {}
  const { title, description, deprecated } = (def.kind === 'annotated' && def.meta) || {}
  return { ...remarksOn(def.inner), ...keywords({ title, description, deprecated }) }
}

/** The schema of a type under one of the modifiers that add no step. */
export function annotatedSchema(def: AnnotatedDef, outer: Site): JsonSchema {
  const { title, description, deprecated, examples, schemaExtra } = def.meta ?? {}
  const exclude = def.exclude === true ? undefined : def.exclude
  const filter = outer.mode === 'output' ? addSelections(outer.filter, def.include, exclude) : undefined
  const site = schemaExtra ? knowing(outer, { hasExtra: true }) : outer
  const schema = {
    ...site.job.describe(def.inner, { ...site, filter }),
    ...keywords({
      title,
      description,
      deprecated,
      examples: outer.isSecret ? undefined : examples?.map((one) => exampleForm(one, def, outer)),
    }),
  }
  return withExtra(schema, schemaExtra, site)
}
