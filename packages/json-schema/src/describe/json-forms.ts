import { SerializationError } from '@modelcast/core'
import {
  classify,
  type Def,
  defaultValue,
  isWrapper,
  MAX_DEPTH,
  readsBack,
  startWalk,
  traitsOf,
  walkValue,
  withDelegates,
} from '@modelcast/core/kit'
import { copyAsJson, type JsonSchema } from '../schema'
import { refuse, type Site } from './site'

/** A type without its own `.encode` and selections, which have no bearing on what it reads. */
function asRead(def: Def): Def {
  if (!isWrapper(def) || (def.kind === 'encode' && def.inner.kind === 'transform')) return def
  return def.kind === 'nullable' ? { ...def, inner: asRead(def.inner) } : asRead(def.inner)
}

function write(value: unknown, def: Def, { job, mode, scope, filter, here }: Site): unknown {
  const { byAlias = true, json, encoders } = job.options
  if (mode === 'input')
    return walkValue(asRead(def), value, undefined, startWalk({ form: 'json', byAlias, validate: false }))
  const walk = startWalk({ form: 'json', byAlias, json, encoders })
  return walkValue(def, value, filter, { ...walk, depth: here.isTop ? 0 : 1, scope: { ...scope, isValidated: true } })
}

/** The JSON form of a default, or undefined if it has none that is true at this site. */
function defaultForm(def: Def, site: Site): unknown {
  const traits = traitsOf(def)
  // What a factory gives may differ each time, and an excluded or secret value is not to be shown.
  if (!traits.default || typeof traits.default.default === 'function' || traits.excluded || site.isSecret)
    return undefined
  const name = String(site.trail?.key ?? site.root)
  const value = defaultValue({ ...traits, def, name, inputKeys: [name], outputKey: name })
  const isConverted = withDelegates([def]).some(({ kind }) => kind === 'transform')
  let form: unknown
  try {
    form = write(value, def, site)
  } catch {
    // An encoder may need the context of a real call, and a default may have no JSON form at all.
    return undefined
  }
  if (
    site.mode === 'output' ||
    (form === value && !isConverted) ||
    (!isConverted && Array.isArray(value) && Array.isArray(form) && value.length === 0)
  )
    return form
  // A mask, a one-way alias or an encoder inside the value gives a form that is not read as the default.
  const { byAlias, json } = site.job.options
  return readsBack(def, form, value, { byAlias, json, strict: true }) ? form : undefined
}

/** A type's schema with its default. */
export function withDefault(schema: JsonSchema, def: Def, site: Site): JsonSchema {
  const form = defaultForm(def, site)
  return form === undefined ? schema : { ...schema, default: form }
}

function isJson(value: unknown, depth = 0): boolean {
  const sort = classify(value)
  if (sort === 'array' || sort === 'plain') {
    return depth < MAX_DEPTH && Object.values(value as object).every((part) => isJson(part, depth + 1))
  }
  return sort === 'string' || sort === 'boolean' || sort === 'null' || Number.isFinite(value)
}

/** An example that is JSON stays as its author wrote it. Any other is written as a value of the type would be. */
export function exampleForm(example: unknown, def: Def, site: Site): unknown {
  try {
    return isJson(example) ? copyAsJson(example) : write(example, def, site)
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error
    return refuse(site, `an example cannot be written as JSON. ${error.message}`)
  }
}
