import type { Values } from '@modelcast/core/kit'

/** The rules that a document is read by. One that names no draft is `unstated`, and may use the keywords of any. */
export type Dialect = 'draft-07' | '2019-09' | '2020-12' | 'openapi-3.0' | 'unstated'

const SINCE_2019 = [
  '$anchor',
  'dependentRequired',
  'dependentSchemas',
  'minContains',
  'maxContains',
  'unevaluatedItems',
  'unevaluatedProperties',
]
const ONLY_2019 = ['$recursiveAnchor', '$recursiveRef']
const ONLY_2020 = ['$dynamicAnchor', '$dynamicRef', 'prefixItems']

/** The keywords that mean nothing in each dialect. */
const FOREIGN: Readonly<Record<Dialect, readonly string[]>> = {
  'draft-07': /* @__PURE__ */ SINCE_2019.concat(ONLY_2019, ONLY_2020),
  '2019-09': ONLY_2020,
  '2020-12': ONLY_2019,
  'openapi-3.0': [],
  unstated: [],
}

/** Whether a dialect has a keyword. */
export function hasKeyword(dialect: Dialect, keyword: string): boolean {
  return !FOREIGN[dialect].includes(keyword)
}

/** Whether a schema is a `$ref` whose dialect ignores the keywords beside it. */
export function isBareReference(source: Values, dialect: Dialect): boolean {
  return source.$ref !== undefined && (dialect === 'draft-07' || dialect === 'openapi-3.0')
}

/** The dialect that a `$schema` names, if it is one that can be read. Draft 6 is a subset of draft 7. */
export function dialectNamed(uri: unknown): Dialect | undefined {
  if (typeof uri !== 'string') return undefined
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.1\/dialect\//.test(uri)) return '2020-12'
  const draft = /^https?:\/\/json-schema\.org\/(draft-0[67]\/|draft\/2019-09\/|draft\/2020-12\/|)schema#?$/.exec(
    uri,
  )?.[1]
  if (draft === undefined) return undefined
  return draft === '' ? 'unstated' : draft.startsWith('draft-') ? 'draft-07' : (draft.slice(6, -1) as Dialect)
}

/** The dialect of the schemas in an OpenAPI document, or undefined for any other document. */
export function dialectOfApi({ openapi, jsonSchemaDialect }: Values): Dialect | undefined {
  if (openapi === undefined) return undefined
  return /^3(\.0|$)/.test(String(openapi)) ? 'openapi-3.0' : (dialectNamed(jsonSchemaDialect) ?? '2020-12')
}
