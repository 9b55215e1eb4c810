import type { AnyType, Context, Issue, ParseResult, Path, Type } from '@modelcast/core'
import { descend, isObject, MAX_DEPTH, memoize } from '@modelcast/core/kit'

/**
 * Tries types on the parts of one input. It remembers each verdict on an object or array, since every level of a
 * recursive `oneOf` would otherwise double the work.
 */
export class Judge {
  readonly #verdicts = new Map<AnyType, Map<object, Issue | undefined>>()
  #depth = 0

  /** The first issue that a type has with a value. */
  issueOf(type: AnyType, value: unknown): Issue | undefined {
    if (!isObject(value)) return this.#parse(type, value)
    const verdicts = this.#verdicts.get(type) ?? new Map<object, Issue | undefined>()
    this.#verdicts.set(type, verdicts)
    if (!verdicts.has(value)) verdicts.set(value, this.#parse(type, value))
    return verdicts.get(value)
  }

  fits(type: AnyType, value: unknown): boolean {
    return this.issueOf(type, value) === undefined
  }

  /** Ends a hook with the first issue that a type has with a value, which is at `path`. */
  demand(type: AnyType, value: unknown, ctx: Context, path: Path = []): void {
    const issue = this.issueOf(type, value)
    if (issue) ctx.fail(issue.message, { code: issue.code, params: issue.params, path: [...path, ...issue.path] })
  }

  #parse(type: AnyType, value: unknown): Issue | undefined {
    const depth = this.#depth
    this.#depth = descend(depth)
    let result: ParseResult<unknown>
    try {
      result = (type as Type).safeParse(value, { context: this, maxIssues: 1, maxDepth: MAX_DEPTH - depth })
    } finally {
      this.#depth = depth
    }
    // An input that is too deep ends the whole parse. Taken for a refusal, it would satisfy a `not`.
    if (result.issues?.some(({ code }) => code === 'recursion_loop')) throw result.error
    return result.issues?.[0]
  }
}

const judgeOfParse = /* @__PURE__ */ memoize((_: Context) => new Judge())

/** The judge of the parse that a hook is part of. */
export function judgeOf(ctx: Context): Judge {
  return ctx.context instanceof Judge ? ctx.context : judgeOfParse(ctx)
}
