import {
  addDeclared,
  type CustomDef,
  checkDef,
  type Def,
  hasFields,
  isWrapper,
  MASK,
  type SecretDef,
  type Visitor,
  visit,
  type WrapperDef,
} from '@modelcast/core/kit'
import { copyAsJson, type JsonSchema, widened } from '../schema'
import { annotatedSchema, edited, remarksOn } from './annotations'
import { choiceSchema, typesSchema } from './choice'
import { wireSchema, withEncoders } from './encoders'
import { sequenceSchema, tupleSchema } from './lists'
import { mappingSchema } from './mappings'
import { modelSchema, siteInside } from './models'
import { bigintSchema, intSchema, numberSchema } from './numbers'
import { knowing, pathOf, refuse, type Site } from './site'
import { subjectOf } from './subjects'
import { bytesSchema, stringSchema, uuidSchema } from './text'
import { unionSchema } from './unions'

// Well within the stack. Definitions do not count, as each is described on its own.
const MAX_NESTING = 300

const inner = (def: WrapperDef, site: Site): JsonSchema => describe(def.inner, site)

function secretSchema(def: SecretDef, site: Site): JsonSchema {
  if (site.mode === 'output') return { type: 'string', const: MASK }
  const content = describe(def.content, { ...site, isSecret: true })
  return { ...(content.type === 'string' && { type: 'string', format: 'password' }), ...content, writeOnly: true }
}

function customSchema(def: CustomDef, site: Site): JsonSchema {
  const { mode, scope, job } = site
  if (!def.jsonSchema) return describe(def.from, knowing(site, { madeBy: 'custom' }))
  if (typeof def.jsonSchema !== 'function') return copyAsJson(def.jsonSchema)
  const json = mode === 'output' ? scope.json : { ...def.json, ...job.options.json }
  const made = def.jsonSchema({ mode, json })
  return edited({}, () => made, 'jsonSchema', site)
}

const SCHEMAS: Visitor<JsonSchema, [Site]> = {
  string: (def, site) => stringSchema(def.options, site.mode),
  int: (def) => intSchema(def.options),
  number: numberSchema,
  bigint: bigintSchema,
  boolean: () => ({ type: 'boolean' }),
  null: () => ({ type: 'null' }),
  unknown: () => ({}),
  datetime: () => ({ type: 'string', format: 'date-time' }),
  uuid: (def) => uuidSchema(def.options),
  bytes: (def) => bytesSchema(def.options),
  literal: (def, site) => (site.isSecret ? typesSchema(def.values) : choiceSchema(def.values)),
  enum: (def, site) => (site.isSecret ? typesSchema(def.values) : choiceSchema(def.values, def.names)),
  // It is refused later, unless something stands in for it.
  instanceOf: () => ({}),
  array: sequenceSchema,
  set: sequenceSchema,
  tuple: tupleSchema,
  record: mappingSchema,
  map: mappingSchema,
  union: unionSchema,
  lazy(def, site) {
    checkDef(def.get())
    return describe(def.get(), site)
  },
  json: (def, site) => ({
    type: 'string',
    contentMediaType: 'application/json',
    contentSchema: describe(def.content, { ...site, isKey: false }),
  }),
  secret: secretSchema,
  custom: customSchema,
  model: modelSchema,
  object: modelSchema,
  nullable: (def, site) => widened(inner(def, site)),
  annotated: annotatedSchema,
  encode(def, site) {
    if (site.mode === 'input') return inner(def, site)
    return { ...wireSchema(def, { ...site, filter: addDeclared(site.filter, def.inner) }), ...remarksOn(def.inner) }
  },
  // Whatever holds the value says whether it may be absent, and what it then is.
  optional: inner,
  default: inner,
  check: inner,
  checkAsync: inner,
  transform: (def, site) => describe(site.mode === 'input' ? def.from : def.inner, site),
  catch: inner,
  before: inner,
  after: inner,
}

function overridden(schema: JsonSchema, def: Def, site: Site): JsonSchema {
  const {
    options: { override },
    dialect: { target },
  } = site.job
  if (!override || isWrapper(def) || def.kind === 'lazy') return schema
  const ctx = {
    def,
    mode: site.mode,
    target,
    get path() {
      return pathOf(site)
    },
  }
  return edited(schema, (given) => override(given, ctx), 'override', site)
}

function bodyOf(def: Def, site: Site): JsonSchema {
  const schema = overridden(visit(def, SCHEMAS, site), def, site)
  if (def.kind !== 'instanceOf' || site.here.hasExtra || Object.keys(schema).length > 0) return schema
  const remedy = site.mode === 'input' ? 'Use t.custom' : 'Give it an encoder or an .encode with a wire type'
  return refuse(
    site,
    `an instance of ${def.class.name} has no schema. ${remedy}, or supply one with .meta({ schemaExtra }) or override.`,
  )
}

/** The schema of a type at a site, in draft 2020-12. */
export function describe(def: Def, outer: Site): JsonSchema {
  if (outer.depth >= MAX_NESTING) {
    refuse(
      outer,
      `more than ${MAX_NESTING} types are nested here. Give the one that repeats an id, with .meta({ id }).`,
    )
  }
  const site = { ...outer, depth: outer.depth + 1 }
  return withEncoders(def, site, () => {
    const inside = hasFields(def) ? siteInside(def, site) : site
    const subject = site.isKey ? undefined : subjectOf(def)
    return subject ? site.job.define(subject, def, inside, (at) => bodyOf(def, at)) : bodyOf(def, inside)
  })
}
