import { isObject } from '../def/classify'
import type { Path } from '../def/context'
import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'
import { type DetailOptions, detailOf, type IssueDetail, withShortKeys } from './detail'
import type { Issue } from './issue'
import { count, printable, quote, shortPath } from './quote'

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

  /**
   * The issues as the body of a 422 response has them.
   * @example response.status(422).json({ detail: error.detail({ prefix: 'body', exact: true }) })
   */
  detail(options: DetailOptions = {}): IssueDetail[] {
    return this.issues.map((issue) => detailOf(issue, options))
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
