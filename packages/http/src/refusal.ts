import type { IssueDetail, ValidationError } from '@modelcast/core'
import type { Part } from './request'

/** The values of the option `errors`. */
export const ERROR_FORMATS = ['host', 'fastapi'] as const

/** How a bad request is answered: with the host's own 400, or with FastAPI's 422. */
export type ErrorFormat = (typeof ERROR_FORMATS)[number]

/** What is wrong with one part of a request. */
export interface Refusal {
  readonly part: Part
  readonly error: ValidationError
}

/** The body of FastAPI's 422. */
export function detailOf(refusals: readonly Refusal[]): { detail: IssueDetail[] } {
  return { detail: refusals.flatMap(({ part, error }) => error.detail({ prefix: part, exact: true })) }
}
