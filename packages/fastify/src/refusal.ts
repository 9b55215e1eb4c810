import type { Part, Refusal } from '@modelcast/http'
import type { FastifyError, FastifySchemaValidationError } from 'fastify'

const CONTEXTS = { path: 'params', query: 'querystring', header: 'headers', body: 'body' } as const satisfies Record<
  Part,
  string
>

type ValidationError = FastifyError & Required<Pick<FastifyError, 'validation' | 'validationContext'>>

/** The error that Fastify's own validation gives, but with the issues of every part. */
export function validationError(refusals: readonly Refusal[]): ValidationError {
  const entries = refusals.flatMap(({ part, error }) =>
    error.detail().map(
      ({ type, loc, msg, ctx = {} }): FastifySchemaValidationError => ({
        keyword: type,
        instancePath: loc.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''),
        schemaPath: `#/${CONTEXTS[part]}`,
        params: ctx,
        message: msg,
      }),
    ),
  )
  const lines = entries.map(
    ({ schemaPath, instancePath, message }) => `${schemaPath.slice(2)}${instancePath} ${message}`,
  )
  return Object.assign(new Error(lines.join(', ')), {
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    validation: entries,
    validationContext: CONTEXTS[(refusals[0] as Refusal).part],
  })
}
