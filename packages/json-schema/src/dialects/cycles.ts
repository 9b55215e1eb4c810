import type { JsonSchema } from '../schema'
import type { Resolve } from './dialect'

/** A way from a schema to one inside it. */
interface Link {
  readonly to: JsonSchema
  /** The property that it goes through, if any. */
  readonly key?: string
  readonly isOptional?: boolean
}

function linksOf(schema: JsonSchema, resolve: Resolve): Link[] {
  const { anyOf, prefixItems, items, additionalProperties, $ref, properties = {} } = schema
  const required = new Set(schema.required)
  const unnamed = [anyOf, prefixItems, items, additionalProperties, $ref && resolve($ref)].flat()
  return [
    ...Object.entries(properties).map(([key, to]) => ({ to, key, isOptional: !required.has(key) })),
    ...unnamed.flatMap((to) => (typeof to === 'object' ? [{ to: to as JsonSchema }] : [])),
  ]
}

/**
 * Names a way by which a schema comes to hold itself, such as `Tree.children`, if there is one. With `through` as
 * `'required'`, a way that has an optional property does not count.
 */
export function findCycle(root: JsonSchema, resolve: Resolve, through: 'any' | 'required'): string | undefined {
  const starts = [root]
  const finished = new Set<JsonSchema>()
  // A long chain of models would overflow the call stack.
  const trail: { readonly link: Link; readonly untried: Link[] }[] = []
  const placeOnTrail = new Map<JsonSchema, number>()

  function enter(link: Link): void {
    if (finished.has(link.to)) return
    placeOnTrail.set(link.to, trail.length)
    trail.push({ link, untried: linksOf(link.to, resolve).reverse() })
  }

  for (const start of starts) {
    enter({ to: start })
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const link = step.untried.pop()
      if (!link) {
        finished.add(step.link.to)
        placeOnTrail.delete(step.link.to)
        trail.pop()
      } else if (link.isOptional && through === 'required') starts.push(link.to)
      else if (!placeOnTrail.has(link.to)) enter(link)
      else {
        const keys = trail.slice((placeOnTrail.get(link.to) as number) + 1).flatMap((one) => one.link.key ?? [])
        return [link.to.title ?? 'the type', ...keys].join('.')
      }
    }
  }
  return undefined
}
