import { tagOf } from '../def/classify'
import type { Path } from '../def/context'
import { MAX_KEY_SHOWN } from '../def/limits'
import type { Issue } from './issue'
import { pydanticNoteOf } from './pydantic-note'
import { cut } from './quote'

/** An issue in the shape that FastAPI's clients expect. */
export interface IssueDetail {
  readonly type: string
  readonly loc: Path
  readonly msg: string
  /** The issue's params, under pydantic's names and as JSON values. */
  readonly ctx?: Record<string, unknown>
}

/** Options of `ValidationError.detail`. */
export interface DetailOptions {
  /** What starts each `loc`, as `'body'` does in FastAPI. */
  readonly prefix?: string | number | Readonly<Path>
  /** Gives the `type`, `loc` and `ctx` that FastAPI would, for clients that depend on them. */
  readonly exact?: boolean | undefined
}

/** An issue as an entry of a 422 response. */
export function detailOf(issue: Issue, { prefix = [], exact }: DetailOptions): IssueDetail {
  const { code, path, message, params } = issue
  // pydantic has no such code, and clients have the English beside it.
  const { causeCode: _, ...shown } = params
  const entries = Object.entries(shown).map(([name, value]) => [pydanticName(code, name), jsonParam(value, exact)])
  const own = { type: code, step: [], ctx: entries.length > 0 ? Object.fromEntries(entries) : null }
  const { type, step, ctx } = exact ? { ...own, ...fastApiNote(issue) } : own
  return { type, loc: [prefix, withShortKeys(path), step].flat(), msg: message, ...(ctx && { ctx }) }
}

/** One huge key above a thousand issues would make a response a thousand times the size of its request. */
export function withShortKeys(path: Path): Path {
  return path.map((key) => (typeof key === 'string' ? cut(key, MAX_KEY_SHOWN) : key))
}

function fastApiNote({ code, path, params, input }: Issue): object {
  // FastAPI takes a null body for none, and reads every model from attributes.
  if (input === null && path.length === 0) return { type: 'missing', ctx: null }
  if (code === 'model_type') return { type: 'model_attributes_type', ctx: null }
  // A validator's exception is in `ctx`, where FastAPI writes it as an empty object.
  const isFromCheck = code === 'value_error' && Object.keys(params).length === 0
  return { ...(isFromCheck && { ctx: { error: {} } }), ...pydanticNoteOf(params, input) }
}

function pydanticName(code: string, param: string): string {
  if (code === 'greater_than_equal' && param === 'min') return 'ge'
  if (code === 'less_than_equal' && param === 'max') return 'le'
  return param.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
}

function jsonParam(value: unknown, exact: boolean | undefined): unknown {
  if (typeof value === 'bigint') return String(value)
  if (tagOf(value) !== '[object Date]') return value
  const text: string | null = (value as Date).toJSON()
  // Python writes microseconds, or no fraction.
  return exact ? text?.replace('Z', '000Z').replace('.000000', '') : text
}
