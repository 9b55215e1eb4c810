import type { Issue, StandardProps, Type } from '@modelcast/core'
import { defOf, dumpWith, getOwn, isObject, isPlain, parseReply, reaches } from '@modelcast/core/kit'

type Validate = StandardProps<unknown, unknown>['validate']
type Result = { readonly value: unknown } | { readonly issues: readonly Issue[] }

/** Checks a reply and gives its JSON form. Some hosts validate what they were given back, so it takes that form too. */
export function outputValidator(type: Type, defaultContext: unknown): Validate {
  const def = defOf(type)
  // A JSON form cannot always be read back: it masks secrets, and lacks excluded fields.
  const sources = new WeakMap<object, unknown>()
  let isAmbiguous: boolean | undefined

  /** The value that `json` is the form of, if there is one. */
  function sourceOf(json: unknown, context: unknown): unknown {
    if (isObject(json) && sources.has(json)) return sources.get(json)
    // A codec holds a transform. Its two sides may look alike, as euros and cents do.
    isAmbiguous ??= reaches(def, ({ kind }) => kind === 'transform')
    if (isAmbiguous || !(isPlain(json) || Array.isArray(json) || !isObject(json))) return undefined
    return type.safeParse(json, { context, skipAsync: true }).data
  }

  function write(reply: unknown, context: unknown): Result {
    const result = parseReply(def, reply, context)
    if (!result.success) return { issues: result.issues }
    const value = dumpWith(result.data, { type, context }, { form: 'json', byAlias: true })
    if (isObject(value)) sources.set(value, result.data)
    return { value }
  }

  return (reply, options) => {
    const context = options?.libraryOptions?.context ?? defaultContext
    const source = sourceOf(reply, context)
    const again = source === undefined ? undefined : write(source, context)
    return again && 'value' in again && isPartOf(reply, again.value) ? again : write(reply, context)
  }
}

/** Whether all that one value holds is in a JSON value too. That may have more keys: those of defaults. */
function isPartOf(part: unknown, json: unknown): boolean {
  if (Array.isArray(part)) {
    return Array.isArray(json) && json.length === part.length && part.every((item, at) => isPartOf(item, json[at]))
  }
  if (!isPlain(part)) return part === json
  return isPlain(json) && Object.entries(part).every(([key, value]) => isPartOf(value, getOwn(json, key)))
}
