import { adaptedClasses } from '@modelcast/core/kit'
import type { AnyType } from 'modelcast'
import { requireModule } from './modules'
import { DECLARED, type Program, SCRIPT_NAME } from './program'

/** The types that a program declares. */
export interface Declared {
  readonly types: ReadonlyMap<string, AnyType>
  /** The name of the default export if that is a type, or else of the last type. */
  readonly preferred: string | undefined
}

/** Runs a program, and finds its types. */
export async function load({ script }: Program): Promise<Declared> {
  const exports: { [DECLARED]?: object; default?: unknown } = {}
  // biome-ignore lint/security/noGlobalEval: running the user's code is the sandbox's job.
  const run = globalThis.eval(`(async (require, exports) => {\n${script}\n})\n//# sourceURL=${SCRIPT_NAME}`)
  await run(requireModule, exports)

  const values: [string, unknown][] = Object.entries(exports[DECLARED] ?? {})
  if (!values.some(([, value]) => value === exports.default)) values.push(['default', exports.default])
  const types = values.filter((entry): entry is [string, AnyType] => isType(entry[1]))
  const preferred = types.find(([, type]) => type === exports.default) ?? types.at(-1)
  return { types: new Map(types), preferred: preferred?.[0] }
}

function isType(value: unknown): boolean {
  if (typeof value === 'function' && adaptedClasses().has(value.prototype)) return true
  return '~standard' in Object(value) && 'def' in Object(value)
}
