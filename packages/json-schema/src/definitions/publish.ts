import { isPlain } from '@modelcast/core/kit'
import { type Job, partOf, refuse, type Site } from '../describe/site'
import { DRAFT_2020_12 } from '../dialects/drafts'
import { mapSubschemas } from '../dialects/subschemas'
import { type JsonSchema, only } from '../schema'
import { type Group, mergeEqual, outline } from './merge'
import { nameGroups } from './names'
import type { Definition } from './registry'

/** The schema of one of the types that were asked for. */
export interface Root {
  readonly schema: JsonSchema
  readonly site: Site
}

/** Schemas in their dialect, with the definitions that they refer to. */
export interface Published {
  readonly schemas: JsonSchema[]
  readonly definitions: Record<string, JsonSchema>
}

/** The groups that some schemas lead to. Only those compete for names. */
function reachedFrom(
  roots: readonly Root[],
  all: ReadonlyMap<string, Definition>,
  groupOf: ReadonlyMap<Definition, Group>,
): Set<Group> {
  const groupsIn = (schema: JsonSchema): Group[] =>
    outline(schema, all).targets.map((target) => groupOf.get(target) as Group)
  const reached = new Set(roots.flatMap(({ schema }) => groupsIn(schema)))
  for (const [{ body }] of reached) for (const group of groupsIn(body)) reached.add(group)
  return reached
}

function standalone(root: Root, all: ReadonlyMap<string, Definition>): JsonSchema {
  // Publishing goes over every definition, which a schema that refers to none can be spared.
  if (outline(root.schema, all).targets.length === 0) return root.schema
  const { schemas, definitions } = publish([root], all, { dialect: DRAFT_2020_12, options: {} })
  return { ...schemas[0], $defs: definitions }
}

/** Merges and names the definitions, and puts all that is referred to into the dialect. */
export function publish(
  roots: readonly Root[],
  all: ReadonlyMap<string, Definition>,
  { dialect, options }: Pick<Job, 'dialect' | 'options'>,
): Published {
  const groupOf = mergeEqual(all)
  const names = nameGroups(reachedFrom(roots, all, groupOf), dialect)
  const template = options.refTemplate ?? `#/${dialect.home.join('/')}/{model}`
  const refTo = (group: Group): string => template.replaceAll('{model}', encodeURIComponent(names.get(group) as string))
  // A dialect may drop the only reference to a definition, so these are collected as they are met.
  const used = new Set<Group>()

  /** The final form of a reference. One that the user wrote stays as it is. */
  function finalRef(ref: string): string {
    const group = groupOf.get(all.get(ref) as Definition)
    if (group) used.add(group)
    return group ? refTo(group) : ref
  }

  function translate(given: JsonSchema, site: Site): JsonSchema {
    const rewritten = dialect.rewrite(given, (problem) => refuse(site, problem), {
      mode: site.mode,
      standalone: (schema) => standalone({ schema, site }, all),
    })
    const schema = mapSubschemas(rewritten, (part, key) =>
      translate(part, key === undefined ? site : partOf(site, key)),
    )
    if (typeof schema.$ref === 'string') schema.$ref = finalRef(schema.$ref)
    const { discriminator } = schema
    if (isPlain(discriminator) && isPlain(discriminator.mapping)) {
      const tags = Object.entries(discriminator.mapping)
      discriminator.mapping = Object.fromEntries(tags.map(([tag, ref]) => [tag, finalRef(ref as string)]))
    }
    return { ...only(schema, ['title']), ...only(schema, ['description']), ...schema }
  }

  const schemas = roots.map(({ schema, site }) => translate(schema, site))
  const bodies = new Map<Group, JsonSchema>()
  for (const group of used) bodies.set(group, translate(group[0].body, group[0].site))

  const byRef = new Map([...bodies].map(([group, body]) => [refTo(group), body]))
  for (const [index, { site }] of roots.entries()) {
    dialect.check?.(
      schemas[index] as JsonSchema,
      (ref) => byRef.get(ref),
      (problem) => refuse(site, problem),
    )
  }
  const named = [...bodies].map(([group, body]) => [names.get(group) as string, body] as const)
  return { schemas, definitions: Object.fromEntries(named.sort(([a], [b]) => (a < b ? -1 : 1))) }
}
