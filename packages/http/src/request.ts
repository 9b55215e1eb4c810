import { type AnyType, type ParseResult, type Type, typeOf } from '@modelcast/core'
import { adaptedClasses, defOf, isType, waits } from '@modelcast/core/kit'

/** A part of a request, under the name that OpenAPI and FastAPI give it. */
export type Part = 'path' | 'query' | 'header' | 'body'

/** The type that reads one part. */
export interface PartModel {
  readonly part: Part
  readonly type: Type
}

/** The shape in which a host hands a part over. */
export type Source = 'json' | 'query' | 'form'

const FORM = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i

/** A `t` type, a model class or a decorated class, as a `t` type. For any other value it is undefined. */
export function typeIn(value: unknown): Type | undefined {
  const isKnown = isType(value) || (typeof value === 'function' && adaptedClasses().has(value.prototype))
  return isKnown ? typeOf(value as AnyType) : undefined
}

/** The `source` of a part. That of a body goes by the request's `Content-Type`. */
export function sourceOf(part: Part, contentType: string | undefined): Source {
  if (part !== 'body') return 'query'
  return contentType !== undefined && FORM.test(contentType) ? 'form' : 'json'
}

/** Parses a part, with the request as the context. It gives a Promise only for a type that has a waiting check. */
export function parsePart(
  type: Type,
  input: unknown,
  source: Source | undefined,
  request: unknown,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const options = { source, context: request }
  return waits(defOf(type)) ? type.safeParseAsync(input, options) : type.safeParse(input, options)
}
