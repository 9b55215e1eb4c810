import type { ParseResult, Type } from '@modelcast/core'
import { defOf, fieldsOf, hasFields, waits, withDelegates } from '@modelcast/core/kit'
import { type Part, type PartModel, parsePart, sourceOf } from '@modelcast/http'
import { safeFromJson, safeFromJsonAsync } from '@modelcast/json'
import type { FastifyRequest } from 'fastify'
import { keptBody, setBody } from './json-body'
import { isMultipart, readMultipart } from './multipart'

/** How one part of a route's requests is parsed, and where its value then goes. */
export interface PartReader {
  readonly part: Part
  read(request: FastifyRequest): ParseResult<unknown> | Promise<ParseResult<unknown>>
  store(request: FastifyRequest, value: unknown): void
}

/** The reader for a part's model. */
export function readerFor({ part, type }: PartModel): PartReader {
  if (part === 'body') return { part, read: (request) => readBody(type, request), store: setBody }
  if (part === 'header') return headerReader(type)
  const key = part === 'path' ? 'params' : 'query'
  return {
    part,
    read: (request) => parsePart(type, { ...(request[key] as object) }, 'query', request),
    store(request, value) {
      request[key] = value
    },
  }
}

function readBody(type: Type, request: FastifyRequest): ReturnType<PartReader['read']> {
  const json = keptBody(request)
  if (json && !json.isChanged) {
    const read = waits(defOf(type)) ? safeFromJsonAsync : safeFromJson
    return read(type, json.text, { context: request })
  }
  if (isMultipart(request)) return readMultipart(request).then((form) => parsePart(type, form, 'form', request))
  const source = sourceOf('body', request.headers['content-type'])
  // The parsers of forms give an object of a class of their own.
  return parsePart(type, source === 'form' ? { ...(request.body as object) } : request.body, source, request)
}

/** Node gives header names in lower case, and so do Fastify's types for the keys of `request.headers`. */
function headerReader(type: Type): PartReader {
  const fields = withDelegates([defOf(type)]).flatMap((def) => (hasFields(def) ? fieldsOf(def).parsed : []))
  const declared = new Map(fields.flatMap(({ inputKeys }) => inputKeys.map((key) => [key.toLowerCase(), key])))
  return {
    part: 'header',
    read: (request) =>
      parsePart(
        type,
        renamed(request.headers, (name) => declared.get(name) ?? name),
        'query',
        request,
      ),
    store(request, value) {
      request.headers = renamed(value as object, (name) => name.toLowerCase()) as FastifyRequest['headers']
    },
  }
}

function renamed(object: object, rename: (key: string) => string): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [rename(key), value]))
}
