import { type Def, quote } from '@modelcast/core/kit'
import { type Job, refuse, type Site, type Subject } from '../describe/site'
import type { JsonSchema } from '../schema'

// Classes that a lazy type makes anew at each level would never run out.
const MAX_DEFINITIONS = 50_000

/** One subject's schema at one sort of site. */
export interface Definition {
  /** What stands in a `$ref` until the names are settled. */
  readonly ref: string
  readonly subject: Subject
  /** Where it was first needed. */
  readonly site: Site
  body: JsonSchema
}

/** The definitions of one job. */
export interface Registry {
  readonly define: Job['define']
  /** Describes every body, and those that they ask for in turn. It gives all definitions, by their `ref`. */
  finish(): ReadonlyMap<string, Definition>
}

/** Starts a job's definitions. Bodies wait in a queue, so that a long chain of models does not grow the stack. */
export function createRegistry(): Registry {
  const variants = new Map<Def, Map<string, Definition>>()
  const queue: [Definition, (site: Site) => JsonSchema][] = []
  const owners = new Map<string, object>()
  const numbers = new Map<unknown, number>()
  const numberOf = (thing: unknown): number => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1

  /** Equal for two sites at which any type has the same schema. */
  function keyOf({ asked, mode, scope, filter, isSecret, here }: Site): string {
    const { bigint, infNan, duration } = scope.json
    const encoders = scope.encoders.length > 0 && [scope.encoders.map(numberOf), numberOf(here.madeBy), here.isTop]
    return JSON.stringify([asked, mode, bigint, infNan, duration, encoders, filter, isSecret, here.tag, here.hasExtra])
  }

  function add(subject: Subject, site: Site, body: (site: Site) => JsonSchema): Definition {
    if (subject.isId && (owners.get(subject.name) ?? subject.identity) !== subject.identity) {
      refuse(site, `another type has the id ${quote(subject.name)} too. Share one declaration, or change an id.`)
    }
    if (subject.isId) owners.set(subject.name, subject.identity)
    if (queue.length >= MAX_DEFINITIONS) {
      refuse(
        site,
        `there are more than ${MAX_DEFINITIONS} definitions. Let t.lazy return a type that is declared once.`,
      )
    }
    const definition = {
      ref: `#/$defs/${subject.name}@${queue.length}`,
      subject,
      site: { ...site, depth: 0 },
      body: {},
    }
    queue.push([definition, body])
    return definition
  }

  return {
    define(subject, def, site, body) {
      const known = variants.get(def) ?? new Map<string, Definition>()
      const key = keyOf(site)
      const definition = known.get(key) ?? add(subject, site, body)
      variants.set(def, known.set(key, definition))
      return { $ref: definition.ref }
    },
    finish() {
      for (const [definition, body] of queue) definition.body = body(definition.site)
      return new Map(queue.map(([definition]) => [definition.ref, definition]))
    },
  }
}
