import { DefinitionError, type Issue, type ParseOptions, type ParseResult, ValidationError } from '@modelcast/core'

interface Parses {
  safeParse(input: unknown, options?: ParseOptions): ParseResult<unknown>
}

/** Issues in short, for comparing: `int_parsing` at the top, `missing at items.0.sku` below it. */
export function summarise(issues: readonly Issue[] = []): string[] {
  return issues.map(({ code, path }) => (path.length > 0 ? `${code} at ${path.join('.')}` : code))
}

/** What a type finds wrong with an input, in short. */
export function issuesOf(type: Parses, input: unknown, options?: ParseOptions): string[] {
  return summarise(type.safeParse(input, options).issues)
}

/** What a table of examples expects of an input that is refused. */
export function refused(...issues: string[]): { refused: string[] } {
  return { refused: issues }
}

/** The value that a type gives for an input, or else its issues as `refused` has them. */
export function outcome(type: Parses, input: unknown, options?: ParseOptions): unknown {
  const result = type.safeParse(input, options)
  return result.success ? result.data : refused(...summarise(result.issues))
}

function thrown<T>(type: abstract new (...args: never) => T, action: () => unknown): T {
  try {
    action()
  } catch (error) {
    if (error instanceof type) return error
    throw error
  }
  throw new Error(`Expected a ${type.name}, but nothing was thrown.`)
}

/** The issues of the `ValidationError` that an action must throw, in short. */
export function thrownIssues(action: () => unknown): string[] {
  return summarise(thrown(ValidationError, action).issues)
}

/** The message of the `DefinitionError` that an action must throw. */
export function definitionProblem(action: () => unknown): string {
  return thrown(DefinitionError, action).message
}
