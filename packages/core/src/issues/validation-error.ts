import { isObject } from '../def/classify'
import type { Path } from '../def/context'
import { MAX_KEY_SHOWN } from '../def/limits'
import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'
import type { Issue } from './issue'
import { count, cut, printable, quote, shortPath } from './quote'

/** An issue in the shape that FastAPI's clients expect. */
export interface IssueDetail {
  readonly type: string
  readonly loc: Path
  readonly msg: string
  /** The issue's params, under pydantic's names and as JSON values. */
  readonly ctx?: Record<string, unknown>
}

/** An issue as a library that takes any Standard Schema hands it back. */
export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** An input was refused. `issues` says where and why. */
export class ValidationError extends BrandedError {
  /** Every issue, in field order. */
  readonly issues: readonly Issue[]
  /** Whether parsing stopped at `maxIssues`, with more to find. */
  readonly truncated: boolean

  constructor(
    given: readonly (Issue | StandardIssue)[],
    options: { title?: string | undefined; truncated?: boolean } = {},
  ) {
    const issues = given.every(isIssue) ? given : given.map(toIssue)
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
      const detail = { type: code, loc: [prefix, withShortKeys(path)].flat(), msg: message }
      const entries = Object.entries(params).map(([name, value]) => [pydanticName(code, name), jsonParam(value)])
      return entries.length > 0 ? { ...detail, ctx: Object.fromEntries(entries) } : detail
    })
  }

  /** The messages for each dotted path (`items.0.sku`), for forms. Those about the whole input are under `''`. */
  byField(): Record<string, string[]> {
    const groups = [...grouped(this.issues, (path) => withShortKeys(path).join('.'))]
    return Object.fromEntries(groups.map(([key, issues]) => [key, issues.map((issue) => issue.message)]))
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

function isIssue(issue: Issue | StandardIssue): issue is Issue {
  return 'code' in issue && 'params' in issue
}

function toIssue(issue: Issue | StandardIssue): Issue {
  if (isIssue(issue)) return issue
  const keys = (issue.path ?? []).map((step) => (isObject(step) ? step.key : step))
  const path = keys.map((key) => (typeof key === 'number' ? key : String(key)))
  return { code: 'value_error', path, message: issue.message, params: {} }
}

/** One huge key above a thousand issues would make a response a thousand times the size of its request. */
function withShortKeys(path: Path): Path {
  return path.map((key) => (typeof key === 'string' ? cut(key, MAX_KEY_SHOWN) : key))
}

function grouped(issues: readonly Issue[], keyOf: (path: Path) => string): Map<string, Issue[]> {
  const groups = new Map<string, Issue[]>()
  for (const issue of issues) {
    const key = keyOf(issue.path)
    if (!groups.get(key)?.push(issue)) groups.set(key, [issue])
  }
  return groups
}

function linesOf(issues: readonly Issue[]): string[] {
  return [...grouped(issues, shortPath)].map(([path, here]) => {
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
