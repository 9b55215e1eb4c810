import { getOwn, isObject, isPlain, quote, type Values } from '@modelcast/core/kit'
import { MAX_NESTING, MAX_SCHEMAS, pointerTo, schemaError } from '../schema-error'
import { type Dialect, dialectNamed, dialectOfApi, hasKeyword, isBareReference } from './dialect'
import { KEYWORDS } from './keywords'

/** A document, or a schema with an `$id`: what references are relative to. */
export interface Resource {
  readonly uri: string
  readonly root: unknown
  readonly pointer: string
  readonly dialect: Dialect
  readonly anchors: Map<string, Place>
  /** Those of `$dynamicAnchor`. Draft 2019-09's `$recursiveAnchor` is the one with the empty name. */
  readonly dynamicAnchors: Map<string, Place>
}

/** A value in a document, and where it is. */
export interface Place {
  readonly value: unknown
  readonly pointer: string
  readonly resource: Resource
}

/** Gives the document that has an absolute URI, if there is one. */
export type Lookup = (uri: string) => unknown

/** The URI of a document that has none. */
export const NO_URI = 'schema:///'

const HOLDS_SCHEMAS = /* @__PURE__ */ new Set([
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'items',
  'prefixItems',
  'additionalItems',
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'propertyNames',
  'unevaluatedProperties',
  'contentSchema',
])
const HOLDS_NAMED_SCHEMAS = /* @__PURE__ */ new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  '$defs',
  'definitions',
])

/** A URI made absolute and without its fragment, or undefined if it is no URI. */
export function absolute(reference: string, base: string): string | undefined {
  const [address = ''] = reference.split('#', 1)
  if (address === '') return base
  return URL.canParse(address, base) ? new URL(address, base).href : undefined
}

/** The documents of one import, and the places that `$id` and anchors name in them. */
export class Documents {
  readonly #resources = new Map<string, Resource>()
  readonly #places = new Map<unknown, Place>()
  readonly #lookup: Lookup
  #count = 0

  constructor(lookup: Lookup) {
    this.#lookup = lookup
  }

  /** Takes in a document. `label` starts its pointers, and `inherited` is its dialect unless it names one. */
  add(root: unknown, uri: string, label: string, inherited: Dialect): Place {
    const dialect = (isPlain(root) && (dialectNamed(root.$schema) ?? dialectOfApi(root))) || inherited
    const resource = this.#open(root, uri, `${label}#`, dialect)
    const place = this.placeOf(root, resource.pointer, resource)
    this.#resources.set(uri, place.resource)
    this.namedSchemasIn(place)
    return place
  }

  /** The schemas that a document names, and then its root if that is a schema with some keyword. */
  namedSchemasIn(root: Place): Place[] {
    const { value, pointer, resource } = root
    if (!isPlain(value)) return []
    const components = isPlain(value.components) ? value.components.schemas : undefined
    const isSchema = Object.keys(value).some((key) => key !== '$schema' && Object.hasOwn(KEYWORDS, key))
    const named = Object.entries({
      'components/schemas': components,
      $defs: value.$defs,
      definitions: value.definitions,
    })
      .filter((entry): entry is [string, Values] => isPlain(entry[1]))
      .flatMap(([path, group]) =>
        Object.keys(group).map((name) => this.placeOf(group[name], pointerTo(`${pointer}/${path}`, name), resource)),
      )
    return isSchema ? [...named, root] : named
  }

  /** The place of a schema inside a resource. The first time, all the schemas inside it get theirs. */
  placeOf(value: unknown, pointer: string, outer: Resource, depth = 0): Place {
    const known = this.#places.get(value)
    if (known) return known
    if (++this.#count > MAX_SCHEMAS)
      throw schemaError('#', `there are more than ${MAX_SCHEMAS} schemas. Import a part.`)
    if (!isPlain(value)) return { value, pointer, resource: outer }
    if (depth > MAX_NESTING) throw schemaError(pointer, `schemas are nested more than ${MAX_NESTING} deep.`)
    const resource = this.#resourceOf(value, pointer, outer)
    const place = { value, pointer, resource }
    this.#places.set(value, place)
    noteAnchors(value, place)
    for (const keyword in value) {
      const held = value[keyword]
      if (!isObject(held)) continue
      const holdsOne = HOLDS_SCHEMAS.has(keyword)
      if (holdsOne && !Array.isArray(held)) this.placeOf(held, `${pointer}/${keyword}`, resource, depth + 1)
      else if (holdsOne || HOLDS_NAMED_SCHEMAS.has(keyword)) {
        for (const key of Object.keys(held)) {
          this.placeOf((held as Values)[key], pointerTo(`${pointer}/${keyword}`, key), resource, depth + 1)
        }
      }
    }
    return place
  }

  /** What a reference leads to. `pointer` is the place of the reference itself. */
  resolve(reference: string, from: Resource, pointer: string): Place {
    const uri = absolute(reference, from.uri)
    const resource = uri === from.uri ? from : uri === undefined ? undefined : this.#find(uri, from.dialect)
    if (!resource) {
      throw schemaError(pointer, `${quote(reference)} is in a document that was not given, and nothing is fetched.`)
    }
    const fragment = fragmentOf(reference)
    const target = /^[^/]/.test(fragment) ? resource.anchors.get(fragment) : this.#follow(fragment, resource)
    if (!target) throw schemaError(pointer, `${quote(reference)} leads to nothing.`)
    return target
  }

  #find(uri: string, dialect: Dialect): Resource | undefined {
    if (this.#resources.has(uri)) return this.#resources.get(uri)
    const document = this.#lookup(uri)
    const label = uri.startsWith('file:') ? uri.slice(uri.lastIndexOf('/') + 1) : uri.replace(NO_URI, '')
    return document === undefined ? undefined : this.add(document, uri, label, dialect).resource
  }

  #follow(fragment: string, start: Resource): Place | undefined {
    let { root: value, pointer } = start
    let resource = start
    for (const step of fragment.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
      value = isObject(value) ? getOwn(value as Values, key) : undefined
      pointer = pointerTo(pointer, key)
      resource = this.#places.get(value)?.resource ?? resource
    }
    return value === undefined ? undefined : this.placeOf(value, pointer, resource)
  }

  #resourceOf(source: Values, pointer: string, outer: Resource): Resource {
    const { $id } = source
    if (typeof $id !== 'string' || $id.startsWith('#') || isBareReference(source, outer.dialect)) return outer
    const uri = absolute($id, outer.uri)
    if (uri === undefined) throw schemaError(`${pointer}/$id`, `${quote($id)} is not a URI.`)
    return this.#open(source, uri, pointer, dialectNamed(source.$schema) ?? outer.dialect)
  }

  #open(root: unknown, uri: string, pointer: string, dialect: Dialect): Resource {
    const resource = { uri, root, pointer, dialect, anchors: new Map(), dynamicAnchors: new Map() }
    if (!this.#resources.has(uri)) this.#resources.set(uri, resource)
    return resource
  }
}

function noteAnchors(source: Values, place: Place): void {
  const { anchors, dynamicAnchors, dialect, root } = place.resource
  const { $id, $anchor, $dynamicAnchor, $recursiveAnchor } = source
  // Draft 7 writes an anchor as the fragment of an `$id`.
  if (typeof $id === 'string' && fragmentOf($id) && !isBareReference(source, dialect))
    anchors.set(fragmentOf($id), place)
  if (typeof $anchor === 'string' && hasKeyword(dialect, '$anchor')) anchors.set($anchor, place)
  if (typeof $dynamicAnchor === 'string' && hasKeyword(dialect, '$dynamicAnchor')) {
    anchors.set($dynamicAnchor, place)
    dynamicAnchors.set($dynamicAnchor, place)
  }
  if ($recursiveAnchor === true && source === root && hasKeyword(dialect, '$recursiveAnchor'))
    dynamicAnchors.set('', place)
}

/** What follows the `#` of a reference, unescaped. */
export function fragmentOf(reference: string): string {
  const start = reference.indexOf('#')
  const fragment = start === -1 ? '' : reference.slice(start + 1)
  try {
    return decodeURIComponent(fragment)
  } catch {
    // A `%` that starts no escape stands for itself.
    return fragment
  }
}
