import type { ParseResult } from '@modelcast/core'
import { detailOf, type ErrorFormat, type PartModel, type Refusal } from '@modelcast/http'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { keptBody } from './json-body'
import { type PartReader, readerFor } from './parts'
import { validationError } from './refusal'

type Hook = (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void
type Results = ParseResult<unknown>[]

/** The hook that parses a route's requests. It makes no Promise unless a part has to wait. */
export function requestHook(parts: readonly PartModel[], errors: ErrorFormat): Hook {
  const readers = parts.map(readerFor)

  function readFrom(results: Results, request: FastifyRequest): Results | Promise<Results> {
    while (results.length < readers.length) {
      const result = (readers[results.length] as PartReader).read(request)
      if (result instanceof Promise) return result.then((awaited) => readFrom([...results, awaited], request))
      results.push(result)
    }
    return results
  }

  function finish(results: Results, ...[request, reply, done]: Parameters<Hook>): void {
    const refusals: Refusal[] = []
    for (const [index, result] of results.entries()) {
      const { part, store } = readers[index] as PartReader
      if (result.success) store(request, result.data)
      else refusals.push({ part, error: result.error })
    }
    if (refusals.length === 0) done()
    else refuse(refusals, errors, request, reply, done)
  }

  return (request, reply, done) => {
    const results = readFrom([], request)
    if (results instanceof Promise) results.then((all) => finish(all, request, reply, done)).catch(done)
    else finish(results, request, reply, done)
  }
}

function refuse(refusals: readonly Refusal[], errors: ErrorFormat, ...[request, reply, done]: Parameters<Hook>): void {
  const brokenJson = keptBody(request)?.outcome.error
  if (brokenJson) done(brokenJson)
  else if (request.routeOptions.attachValidation) {
    request.validationError = validationError(refusals)
    done()
  } else if (errors === 'fastapi') {
    // As text, it is not held to the route's schema for other replies.
    reply
      .code(422)
      .type('application/json')
      .send(JSON.stringify(detailOf(refusals)))
  } else done(validationError(refusals))
}
