import type { AnyType } from '@modelcast/core'
import { type Class, checkDef, defOf, isPlain, startWalk, unwrap } from '@modelcast/core/kit'
import { publish, type Root } from './definitions/publish'
import { createRegistry, type Definition, type Registry } from './definitions/registry'
import { describe } from './describe/describe'
import { withDefault } from './describe/json-forms'
import type { Job, Site } from './describe/site'
import { DIALECTS } from './dialects/dialects'
import { checkSchemaOptions, type JsonSchemaOptions, MODES, type SchemaMode } from './options'
import { ANNOTATIONS, isJust, type JsonSchema, without } from './schema'

type Types = readonly (AnyType | Class)[]

/** What `jsonSchemas` gives: for each mode a schema for each of its types, in order, and the definitions by name. */
export type JsonSchemas<Lists = Record<SchemaMode, Types>> = {
  -readonly [Mode in keyof Lists]: SchemaOfEach<Lists[Mode]>
} & { definitions: Record<string, JsonSchema> }

type SchemaOfEach<List> = { -readonly [Index in keyof List]: JsonSchema }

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
    scope: startWalk({ form: 'json', byAlias: true, encoders, json }).scope,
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

/**
 * The JSON Schema of a type, with the definitions that it refers to. It is a fresh object each time.
 *
 * @example
 * jsonSchema(t.string({ minLength: 1 })) // { type: 'string', minLength: 1 }
 */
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

/** The types to describe in each mode. */
function listsByMode(types: unknown, mode: SchemaMode | undefined): [SchemaMode, Types][] {
  if (Array.isArray(types)) return (mode ? [mode] : MODES).map((one) => [one, types])
  const isByMode = ([key, list]: [string, unknown]): boolean => MODES.some((one) => one === key) && Array.isArray(list)
  if (mode || !isPlain(types) || !Object.entries(types).every(isByMode)) {
    throw new TypeError('jsonSchemas takes an array of types, or { input: [...], output: [...] } without a mode.')
  }
  return MODES.flatMap((one): [SchemaMode, Types][] => (types[one] ? [[one, types[one] as Types]] : []))
}

/**
 * The schemas of several types, with one set of definitions, as an OpenAPI document needs. Without a `mode` it describes
 * both, and a definition is split into `A-Input` and `A-Output` only where they differ.
 *
 * @example
 * class User extends Model({ id: t.int() }) {}
 * const { output, definitions } = jsonSchemas({ input: [], output: [User] }, { target: 'openapi-3.1' })
 * output[0] // { $ref: '#/components/schemas/User' }
 * Object.keys(definitions) // ['User']
 */
export function jsonSchemas<const List extends Types, Mode extends SchemaMode = SchemaMode>(
  types: List,
  options?: JsonSchemaOptions & { readonly mode?: Mode | undefined },
): JsonSchemas<Record<Mode, List>>
/** The schemas of some types as they are read and of others as they are written, with one set of definitions. */
export function jsonSchemas<const Lists extends { readonly [Mode in SchemaMode]?: Types }>(
  types: Lists,
  options?: Omit<JsonSchemaOptions, 'mode'>,
): JsonSchemas<Lists>
export function jsonSchemas(types: unknown, options: JsonSchemaOptions = {}): object {
  const registry = createRegistry()
  const job = startJob(options, registry)
  const lists = listsByMode(types, options.mode)
  const roots = lists.flatMap(([mode, list]) => list.map((type) => describeRoot(type, mode, job)))
  const { schemas, definitions } = publish(roots, registry.finish(), job)
  return { ...Object.fromEntries(lists.map(([mode, list]) => [mode, schemas.splice(0, list.length)])), definitions }
}
