import { type AnyType, jsonSchema, toJson } from 'modelcast'
import type { Job, Output, Report } from '../sandbox/protocol'
import { failureOf } from './failure'
import { readInput } from './input/read'
import { issuesIn, warningsOn } from './input/remarks'
import { inspect } from './print/inspect'
import { signatureOf } from './signature'

/** Parses a job's input, and works out what the tabs show. A tab that fails leaves the others standing. */
export async function reportOn(
  type: AnyType,
  declared: ReadonlyMap<string, AnyType>,
  { state, program }: Job,
): Promise<Omit<Report, 'types' | 'type' | 'generated'>> {
  function output(write: () => string): Output {
    try {
      return { text: write() }
    } catch (thrown) {
      return { failure: failureOf(thrown, program) }
    }
  }

  const result = await readInput(type, state.input, state)
  const names = new Map([...declared].map(([name, each]) => [each, name]))
  return {
    issues: result.success ? [] : issuesIn(type, state, result.error),
    warnings: warningsOn(type, state, result.data),
    truncated: !result.success && result.error.truncated,
    ...(!result.success && { rawIssues: output(() => inspect(result.issues)) }),
    ...(result.success && {
      value: output(() => inspect(result.data)),
      json: output(() => toJson(result.data, { ...state.dump, type, indent: 2 })),
    }),
    schema: output(() => JSON.stringify(jsonSchema(type, state.schema), null, 2)),
    inputSchema: unlessThrown(() => JSON.parse(JSON.stringify(jsonSchema(type, { target: 'draft-07' })))),
    signatures: [...new Set([type, ...declared.values()])].flatMap(
      (each) => unlessThrown(() => signatureOf(names.get(each) as string, each)) ?? [],
    ),
  }
}

function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
