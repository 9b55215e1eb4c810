import type { JsonSchema } from '../schema'
import type { Refuse } from './dialect'

const MAX_PROPERTIES = 5000
const MAX_LEVELS = 10
const MAX_ENUM_VALUES = 1000

type Resolve = (ref: string) => JsonSchema | undefined

/** The subschemas of a schema, each with the name of its property if it has one. */
function partsOf(schema: JsonSchema, resolve: Resolve): [string | undefined, JsonSchema][] {
  const unnamed = [...(schema.anyOf ?? []), schema.items as JsonSchema | undefined, schema.$ref && resolve(schema.$ref)]
  return [
    ...Object.entries(schema.properties ?? {}),
    ...unnamed.flatMap((part): [undefined, JsonSchema][] => (part ? [[undefined, part]] : [])),
  ]
}

/** The longest chain of properties that lead to objects, from the root. Going round a cycle adds nothing to it. */
function deepestPath(root: JsonSchema, resolve: Resolve): string[] {
  const below = new Map<JsonSchema, string[] | undefined>()
  function from(schema: JsonSchema, level: number): string[] | undefined {
    if (below.has(schema)) return below.get(schema)
    below.set(schema, undefined)
    let longest: string[] | undefined = schema.properties && []
    if (longest && level >= MAX_LEVELS) return longest
    for (const [name, part] of partsOf(schema, resolve)) {
      const rest = from(part, name === undefined ? level : level + 1)
      const path = rest && (name === undefined ? rest : [name, ...rest])
      if (path && path.length > (longest?.length ?? -1)) longest = path
    }
    below.set(schema, longest)
    return longest
  }
  return from(root, 0) ?? []
}

/** Holds a whole schema to OpenAI's rules on its root and its size. */
export function checkOpenAiLimits(root: JsonSchema, resolve: Resolve, refuse: Refuse): void {
  const top = (root.$ref && resolve(root.$ref)) || root
  if (top.type !== 'object')
    refuse('openai-strict needs an object at the root. Wrap the type, as in t.object({ value: Type }).')

  const reached = new Set([root])
  let [properties, enumValues] = [0, 0]
  for (const schema of reached) {
    properties += Object.keys(schema.properties ?? {}).length
    enumValues += schema.enum?.length ?? 0
    for (const [, part] of partsOf(schema, resolve)) reached.add(part)
  }
  if (properties > MAX_PROPERTIES) {
    refuse(
      `openai-strict allows ${MAX_PROPERTIES} properties, and there are ${properties}. Ask for a part at a time, with pick.`,
    )
  }
  if (enumValues > MAX_ENUM_VALUES) {
    refuse(
      `openai-strict allows ${MAX_ENUM_VALUES} enum values, and there are ${enumValues}. Give a repeated enum an id, or use t.string.`,
    )
  }
  const path = deepestPath(root, resolve)
  if (path.length >= MAX_LEVELS) {
    refuse(`openai-strict allows ${MAX_LEVELS} levels of objects, and ${path.join('.')} is deeper. Flatten the model.`)
  }
}
