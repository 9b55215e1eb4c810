import { getOwn, setOwn } from '../def/classify'
import type { Path } from '../def/context'
import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'
import type { Issue } from './issue'
import { count, formatPath, printable, quote } from './quote'

/** An issue in the shape that FastAPI's clients expect. */
export interface IssueDetail {
  readonly type: string
  readonly loc: Path
  readonly msg: string
  /** The issue's params, under pydantic's names and as JSON values. */
  readonly ctx?: Record<string, unknown>
}

/** An input was refused. `issues` says where and why. */
export class ValidationError extends BrandedError {
  /** Every issue, in field order. */
  readonly issues: readonly Issue[]
  /** Whether parsing stopped at `maxIssues`, with more to find. */
  readonly truncated: boolean

  constructor(issues: readonly Issue[], options: { title?: string | undefined; truncated?: boolean } = {}) {
    const caused = issues.find((issue) => 'cause' in issue)
    const heading = `${options.truncated ? 'More than ' : ''}${count(issues.length, 'issue')}`
    const title = options.title ? ` in ${options.title}` : ''
    super([heading + title, ...linesOf(issues)].join('\n'), caused && { cause: caused.cause })
    this.issues = issues
    this.truncated = options.truncated ?? false
  }

  /** The issues as the body of a 422 response has them. `prefix` starts each `loc`, as `'body'` does in FastAPI. */
  detail({ prefix = [] }: { prefix?: string | number | Readonly<Path> } = {}): IssueDetail[] {
    return this.issues.map(({ code, path, message, params }) => {
      const detail = { type: code, loc: [prefix, path].flat(), msg: message }
      const entries = Object.entries(params).map(([name, value]) => [pydanticName(code, name), jsonParam(value)])
      return entries.length > 0 ? { ...detail, ctx: Object.fromEntries(entries) } : detail
    })
  }

  /** The messages for each dotted path (`items.0.sku`), for forms. Those about the whole input are under `''`. */
  byField(): Record<string, string[]> {
    const fields: Record<string, string[]> = {}
    for (const { path, message } of this.issues) {
      const key = path.join('.')
      setOwn(fields, key, [...(getOwn(fields, key) ?? []), message])
    }
    return fields
  }

  /** The same as `detail()`, so that `JSON.stringify(error)` holds no input. */
  toJSON(): IssueDetail[] {
    return this.detail()
  }

  /** @internal */
  get [BRAND](): string {
    return 'ValidationError'
  }
}

function linesOf(issues: readonly Issue[]): string[] {
  const byPath = new Map<string, Issue[]>()
  for (const issue of issues) {
    const path = formatPath(issue.path)
    byPath.set(path, [...(byPath.get(path) ?? []), issue])
  }
  return [...byPath].map(([path, here]) => {
    const shown = here.find((issue) => 'input' in issue)
    const messages = printable(here.map((issue) => issue.message).join('; '))
    return `  ${path && `${path}: `}${messages}${shown ? ` (got ${quote(shown.input)})` : ''}`
  })
}

function pydanticName(code: string, param: string): string {
  if (code === 'greater_than_equal' && param === 'min') return 'ge'
  if (code === 'less_than_equal' && param === 'max') return 'le'
  return param.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
}

function jsonParam(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  return value instanceof Date ? value.toJSON() : value
}
