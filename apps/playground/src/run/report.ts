import { formatPath } from '@modelcast/core/kit'
import { type AnyType, type Issue, jsonSchema, signature, toJson } from 'modelcast'
import type { InputIssue, Job, Output, Report, Signature } from '../sandbox/protocol'
import { inspect } from './inspect'
import { failureOf } from './load'
import { locatorFor } from './locate'
import { readInput } from './read'

/** Parses a job's input, and works out what the tabs show. A tab that fails leaves the others standing. */
export function reportOn(
  type: AnyType,
  declared: ReadonlyMap<string, AnyType>,
  { state, program }: Job,
): Omit<Report, 'types' | 'type' | 'generated'> {
  function output(write: () => string): Output {
    try {
      return { text: write() }
    } catch (thrown) {
      return { failure: failureOf(thrown, program) }
    }
  }

  const result = readInput(type, state.input, state.parse)
  return {
    issues: result.success ? [] : located(result.issues, state.input),
    truncated: !result.success && result.error.truncated,
    ...(result.success && {
      value: output(() => inspect(result.data)),
      json: output(() => toJson(result.data, { ...state.dump, type, indent: 2 })),
    }),
    schema: output(() => JSON.stringify(jsonSchema(type, state.schema), null, 2)),
    inputSchema: unlessThrown(() => JSON.parse(JSON.stringify(jsonSchema(type, { target: 'draft-07' })))),
    signatures: [...new Set([type, ...declared.values()])].flatMap(
      (each) => unlessThrown(() => signatureOf(each)) ?? [],
    ),
  }
}

function located(issues: readonly Issue[], input: string): InputIssue[] {
  const locate = locatorFor(input)
  return issues.map((issue) => ({
    code: issue.code,
    path: formatPath(issue.path),
    message: issue.message,
    place: locate(issue),
  }))
}

function signatureOf(type: AnyType): Signature | undefined {
  if (typeof type !== 'function') return undefined
  const described = signature(type)
  return {
    text: String(described),
    parameters: described.parameters.map(({ name, alias, type, required }) => ({
      name,
      type,
      required,
      ...(alias !== undefined && { alias }),
    })),
  }
}

function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
