import type { Path } from '@modelcast/core'
import type { Def, Encoding, Filter, Scope } from '@modelcast/core/kit'
import type { Dialect } from '../dialects/dialect'
import { JsonSchemaError } from '../json-schema-error'
import type { JsonSchemaOptions, SchemaMode } from '../options'
import type { JsonSchema } from '../schema'

/** What a definition describes. */
export interface Subject {
  /** The same for every use of one declaration. */
  readonly identity: object
  readonly name: string
  /** Whether the name is an `id`, which no other type may have. */
  readonly isId: boolean
}

/** One call of `jsonSchema` or `jsonSchemas`. */
export interface Job {
  readonly options: JsonSchemaOptions
  readonly dialect: Dialect
  /** The schema of a type in draft 2020-12. It is a fresh object, whose references are provisional. */
  describe(def: Def, site: Site): JsonSchema
  /** A reference to a definition. Its body is described later, and once for all the sites that are alike. */
  define(subject: Subject, def: Def, site: Site, body: (site: Site) => JsonSchema): JsonSchema
}

/** A path as a chain, so that a step costs the same at any depth. */
interface Trail {
  readonly key: string | number
  readonly before: Trail | undefined
}

/** Where a type stands, with all that its schema depends on. */
export interface Site {
  readonly job: Job
  /** What the outermost type is called in messages. */
  readonly root: string
  readonly trail?: Trail | undefined
  /** How many types enclose this one within its definition. */
  readonly depth: number
  /** The mode that the caller asked for. */
  readonly asked: SchemaMode
  /** The mode here, which a model's `schemaMode` may have set. */
  readonly mode: SchemaMode
  readonly scope: Scope
  readonly filter?: Filter | undefined
  /** Within a key, nothing is a reference, as the schema is yet to be turned into one for text. */
  readonly isKey?: boolean | undefined
  /** Within a secret, no value is shown: no default, example, literal or tag. */
  readonly isSecret?: boolean | undefined
  /** What holds for the present value, and not for its parts. */
  readonly here: {
    /** The value is the one that `toJson` is given. */
    readonly isTop?: boolean
    /** The value comes from this encoder, or from a custom type, whose primitives meet no further encoder. */
    readonly madeBy?: Encoding | 'custom'
    /** The value is a member of a union, which finds it by the field of this name. */
    readonly tag?: string
    /** A `schemaExtra` further out stands in for a type that has no schema. */
    readonly hasExtra?: boolean
  }
}

/** The site of a part of the value. */
export function partOf(site: Site, key: string | number, filter?: Filter): Site {
  return { ...site, trail: { key, before: site.trail }, filter, here: {} }
}

/** The same site, with more known about its value. */
export function knowing(site: Site, here: Site['here']): Site {
  return { ...site, here: { ...site.here, ...here } }
}

/** The keys that lead to a site. */
export function pathOf(site: Site): Path {
  const path: Path = []
  for (let step = site.trail; step; step = step.before) path.push(step.key)
  return path.reverse()
}

/** Ends the job at a site. */
export function refuse(site: Site, problem: string): never {
  throw new JsonSchemaError(site.root, pathOf(site), problem)
}
