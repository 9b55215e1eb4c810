import { codePointLength, quote } from '@modelcast/core/kit'
import type { JsonSchema } from '../schema'
import type { Refuse, Resolve } from './dialect'

const MAX_PROPERTIES = 5000
const MAX_LEVELS = 10
const MAX_ENUM_VALUES = 1000
const MAX_CHARACTERS = 120_000
const LARGE_ENUM = 250
const MAX_LARGE_ENUM_CHARACTERS = 15_000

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

const lengthOf = (texts: readonly unknown[]): number =>
  texts.reduce((sum: number, text) => sum + (typeof text === 'string' ? codePointLength(text) : 0), 0)

/** OpenAI counts the characters of property names, definition names, enum values and constants. */
function checkText(schemas: readonly JsonSchema[], refuse: Refuse): void {
  const names = new Set(schemas.map(({ $ref }) => $ref?.slice($ref.lastIndexOf('/') + 1)))
  let total = lengthOf([...names])
  for (const { properties = {}, enum: values = [], const: constant } of schemas) {
    const length = lengthOf(values)
    if (values.length > LARGE_ENUM && length > MAX_LARGE_ENUM_CHARACTERS) {
      refuse(
        `openai-strict allows ${MAX_LARGE_ENUM_CHARACTERS} characters in an enum of over ${LARGE_ENUM} values, and the one that starts with ${quote(values[0])} has ${length}. Shorten them, or use t.string.`,
      )
    }
    total += length + lengthOf([...Object.keys(properties), constant])
  }
  if (total > MAX_CHARACTERS) {
    refuse(
      `openai-strict allows ${MAX_CHARACTERS} characters in all names and values, and there are ${total}. Ask for a part at a time, with pick.`,
    )
  }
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
  checkText([...reached], refuse)
  const path = deepestPath(root, resolve)
  if (path.length >= MAX_LEVELS) {
    refuse(`openai-strict allows ${MAX_LEVELS} levels of objects, and ${path.join('.')} is deeper. Flatten the model.`)
  }
}
