import { getOwn, isPlain, quote, type Values } from '@modelcast/core/kit'
import { MAX_SCHEMAS, schemaError } from '../schema-error'
import { refuseCircles } from './circles'
import { hasKeyword, isBareReference } from './dialect'
import { type Documents, fragmentOf, type Place, type Resource } from './documents'
import { KEYWORDS, KEYWORDS_WITH_HINTS, type Reading, Unreadable } from './keywords'
import { newPart, type Schema, schemaWith } from './schema'

/** How documents are read. */
export interface ReaderOptions {
  readonly unsupported?: ((pointer: string, keyword: string, problem: string) => void) | undefined
  /** Whether `nullable` adds null to an `enum` that lacks it, as its authors mean and OpenAPI 3.0.3 denies. */
  readonly isLenient?: boolean | undefined
  readonly readsHints?: boolean | undefined
}

/**
 * The outermost dynamic anchor of each name, among the resources that lead to a schema. A schema is read once for each
 * scope that reaches it, so that every `$dynamicRef` has one target.
 */
interface Scope {
  readonly anchors: ReadonlyMap<string, Place>
  readonly schemas: Map<unknown, Schema>
  readonly inner: Map<Resource, Scope>
}

const newScope = (anchors: Scope['anchors']): Scope => ({ anchors, schemas: new Map(), inner: new Map() })

function entering(outer: Scope, resource: Resource): Scope {
  const { dynamicAnchors } = resource
  if (dynamicAnchors.size === 0 || [...dynamicAnchors.keys()].every((name) => outer.anchors.has(name))) return outer
  const scope = outer.inner.get(resource) ?? newScope(new Map([...dynamicAnchors, ...outer.anchors]))
  outer.inner.set(resource, scope)
  return scope
}

/** The last key of a pointer, or for a whole document its title or the name of its file. */
export function nameOf({ pointer, value }: Place): string {
  if (!pointer.endsWith('#'))
    return pointer
      .slice(pointer.lastIndexOf('/') + 1)
      .replaceAll('~1', '/')
      .replaceAll('~0', '~')
  const title = isPlain(value) && value.title
  return typeof title === 'string' ? title : /([^/.]+)[^/]*#$/.exec(pointer)?.[1] || 'Root'
}

/** Reads the schemas at some places, and all that they lead to. */
export function readSchemas(documents: Documents, roots: readonly Place[], options: ReaderOptions): Schema[] {
  const keywords = options.readsHints ? KEYWORDS_WITH_HINTS : KEYWORDS
  // A queue, since a chain of references can be longer than the stack is deep.
  const queue: [Schema, Resource, Scope][] = []

  function schemaAt({ value, pointer, resource }: Place, outer: Scope): Schema {
    if (value === false) return schemaWith({ type: [] }, pointer)
    if (value === true) return { pointer, source: {}, parts: [], includes: [] }
    if (!isPlain(value))
      throw schemaError(pointer, `expected a schema, which is an object or a boolean, not ${quote(value)}.`)
    const scope = entering(outer, resource)
    let schema = scope.schemas.get(value)
    if (!schema) {
      schema = { pointer, source: value, parts: [], includes: [] }
      scope.schemas.set(value, schema)
      if (queue.push([schema, resource, scope]) > MAX_SCHEMAS) {
        throw schemaError('#', `its dynamic references make more than ${MAX_SCHEMAS} schemas.`)
      }
    }
    return schema
  }

  function named(place: Place, scope: Scope): Schema {
    const schema = schemaAt(place, scope)
    schema.name ??= nameOf(place)
    return schema
  }

  function fill(schema: Schema, resource: Resource, scope: Scope): void {
    const { source, pointer } = schema
    const { dialect } = resource
    const part = newPart(schema)
    const reading: Reading = {
      schema,
      part,
      dialect,
      inner: (value, path) => schemaAt(documents.placeOf(value, `${pointer}/${path}`, resource), scope),
      skip(place, keyword, problem) {
        if (!options.unsupported) throw schemaError(place, `${problem}. To skip such a keyword, pass unsupported.`)
        options.unsupported(place, keyword, problem)
        part.skipped = [...(part.skipped ?? []), { pointer: place, keyword }]
      },
      target(reference, keyword) {
        const place = documents.resolve(reference, resource, `${pointer}/${keyword}`)
        const anchor = fragmentOf(reference)
        const isDynamic = keyword !== '$ref' && place.resource.dynamicAnchors.get(anchor) === place
        return named((isDynamic && scope.anchors.get(anchor)) || place, scope)
      },
    }
    const isBare = isBareReference(source, dialect)
    for (const keyword of isBare ? ['$ref'] : Object.keys(source)) {
      const read = getOwn(keywords, keyword)
      if (!read || source[keyword] === undefined || !hasKeyword(dialect, keyword)) continue
      try {
        read(source[keyword], keyword, reading)
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error
        reading.skip(`${pointer}/${keyword}`, keyword, error.problem)
      }
    }
    if (Object.keys(part).length > 2) schema.parts.push(part)
    const hasNullable = dialect === 'openapi-3.0' || dialect === 'unstated' || options.isLenient
    if (source.nullable === true && hasNullable && (!isBare || options.isLenient)) addNull(schema, source, options)
  }

  const outermost = newScope(new Map())
  const schemas = roots.map((place) => named(place, outermost))
  for (const entry of queue) fill(...entry)
  refuseCircles(queue.map(([schema]) => schema))
  return schemas
}

/** `nullable` adds null to the `type` beside it. With no `type`, it can only mean "this schema, or null". */
function addNull(schema: Schema, source: Values, { isLenient }: ReaderOptions): void {
  const typed = schema.parts.find((part) => part.type)
  const isSimple = schema.includes.length === 0 && schema.parts.length === 1 && source.enum === undefined
  if (typed?.type && (isSimple || !isLenient)) {
    typed.type = [...typed.type, 'null']
    return
  }
  const { pointer, parts, includes } = schema
  const inner: Schema = { pointer, source: {}, parts: [], includes: includes.splice(0) }
  for (const part of parts.splice(0)) inner.parts.push({ ...part, owner: inner })
  parts.push({ ...newPart(schema), choice: { members: [inner, schemaWith({ type: ['null'] })], isExclusive: false } })
}
