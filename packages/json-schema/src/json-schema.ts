import type { AnyType } from '@modelcast/core'
import { type Class, checkDef, defOf, outermostScope, quote, unwrap } from '@modelcast/core/kit'
import { publish, type Root } from './definitions/publish'
import { createRegistry, type Definition, type Registry } from './definitions/registry'
import { describe } from './describe/describe'
import { withDefault } from './describe/json-forms'
import type { Job, Site } from './describe/site'
import { DIALECTS } from './dialects/dialects'
import { checkSchemaOptions, type JsonSchemaOptions, type SchemaMode } from './options'
import { ANNOTATIONS, isJust, type JsonSchema, without } from './schema'

/** What `jsonSchemas` gives: the definitions by name, and for each mode a schema for each type, in order. */
export type JsonSchemas<Types extends readonly unknown[] = readonly unknown[], Mode extends SchemaMode = SchemaMode> = {
  definitions: Record<string, JsonSchema>
} & { [Side in Mode]: { -readonly [Index in keyof Types]: JsonSchema } }

function startJob(options: JsonSchemaOptions, { define }: Registry): Job {
  checkSchemaOptions(options)
  return { options, dialect: DIALECTS[options.target ?? 'draft-2020-12'], describe, define }
}

function describeRoot(type: unknown, mode: SchemaMode, job: Job): Root {
  const def = defOf(type)
  checkDef(def)
  const bare = unwrap(def)
  const { encoders, json } = job.options
  const site: Site = {
    job,
    root: bare.kind === 'model' ? bare.name : `t.${bare.kind}`,
    depth: 0,
    asked: mode,
    mode,
    scope: outermostScope({ form: 'json', byAlias: true, encoders, json }),
    here: { isTop: true },
  }
  return { schema: withDefault(describe(def, site), def, site), site }
}

/** A root that is only a reference, with the definition in its place. Tools look for an object at the top. */
function inlined({ schema, site }: Root, definitions: ReadonlyMap<string, Definition>): Root {
  let root = schema
  // Root models can refer to each other in a circle.
  const seen = new Set<Definition>()
  while (isJust(without(root, ANNOTATIONS), '$ref')) {
    const target = definitions.get(root.$ref as string)
    if (!target || seen.has(target)) break
    seen.add(target)
    root = { ...target.body, ...without(root, ['$ref']) }
  }
  return { schema: root, site }
}

/** The JSON Schema of a type, with the definitions that it refers to. It is a fresh object each time. */
export function jsonSchema(type: AnyType | Class, options: JsonSchemaOptions = {}): JsonSchema {
  const registry = createRegistry()
  const job = startJob(options, registry)
  const root = describeRoot(type, options.mode ?? 'input', job)
  const all = registry.finish()
  const { schemas, definitions } = publish([inlined(root, all)], all, job)
  const { header, home } = job.dialect
  const housed = home.reduceRight((inner: object, key) => ({ [key]: inner }), definitions)
  return { ...header, ...schemas[0], ...(Object.keys(definitions).length > 0 && housed) }
}

/**
 * The schemas of several types, with one set of definitions, as an OpenAPI document needs. Without a `mode` it describes
 * both, and a definition is split into `A-Input` and `A-Output` only where they differ.
 */
export function jsonSchemas<const Types extends readonly (AnyType | Class)[], Mode extends SchemaMode = SchemaMode>(
  types: Types,
  options?: JsonSchemaOptions & { readonly mode?: Mode | undefined },
): JsonSchemas<Types, Mode>
export function jsonSchemas(types: readonly unknown[], options: JsonSchemaOptions = {}): object {
  if (!Array.isArray(types)) throw new TypeError(`jsonSchemas takes an array of types, not ${quote(types)}.`)
  const registry = createRegistry()
  const job = startJob(options, registry)
  const modes: readonly SchemaMode[] = options.mode ? [options.mode] : ['input', 'output']
  const roots = modes.flatMap((mode) => types.map((type) => describeRoot(type, mode, job)))
  const { schemas, definitions } = publish(roots, registry.finish(), job)
  return { ...Object.fromEntries(modes.map((mode) => [mode, schemas.splice(0, types.length)])), definitions }
}
