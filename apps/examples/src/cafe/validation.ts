import { sValidator } from '@hono/standard-validator'
import type { Context } from 'hono'
import { createMiddleware } from 'hono/factory'
import { validator } from 'hono/validator'
import { type Type, ValidationError } from 'modelcast'

/** Answers as FastAPI does, so that its clients can read the issues. */
export function unprocessable(c: Context, error: ValidationError, prefix: 'body' | 'path' | 'query') {
  return c.json({ detail: error.detail({ prefix }) }, 422)
}

/** Parses the JSON body. */
export function body<T extends Type>(type: T) {
  return sValidator('json', type, (result, c) =>
    result.success ? undefined : unprocessable(c, new ValidationError(result.error), 'body'),
  )
}

/** Parses the JSON body with a context for its async checks, which Standard Schema's validator has no way to give. */
export function bodyWith<Value>(type: Type<Value>, context: unknown) {
  return validator('json', async (json, c) => {
    const result = await type.safeParseAsync(json, { source: 'json', context })
    return result.success ? result.data : unprocessable(c, result.error, 'body')
  })
}

/** Parses the path parameters. */
export function path<T extends Type>(type: T) {
  return sValidator('param', type, (result, c) =>
    result.success ? undefined : unprocessable(c, new ValidationError(result.error), 'path'),
  )
}

/** Parses the query string itself, as Hono's object cannot tell a list of one value from a single value. */
export function query<Value>(type: Type<Value>) {
  return validator('query', (_, c) => {
    const result = type.safeParse(new URL(c.req.url).searchParams, { source: 'query' })
    return result.success ? result.data : unprocessable(c, result.error, 'query')
  })
}

/** Hono reads a body of any other type as `{}`, which is a valid patch that changes nothing. */
export const requireJson = createMiddleware(async (c, next) => {
  if (/^application\/json\s*(;|$)/i.test(c.req.header('content-type') ?? '')) return next()
  return c.json({ detail: 'Send the body as application/json' }, 415)
})
