import { getSystemErrorMap } from 'node:util'
import { printable } from '@modelcast/core/kit'
import { CommandError } from './command-error'

export { CommandError }

/** The exit codes of every subcommand. */
export const EXIT = { ok: 0, issues: 1, couldNotRun: 2 } as const

/** What modelcast throws for a mistake in a model or an option. They go by name, as they are from the project's copy. */
const EXPLAINED = ['DefinitionError', 'JsonSchemaError']

/** What to print for an error that ended the command. Anything unexpected keeps its stack trace. */
export function describeFailure(error: unknown): string {
  const isExplained = error instanceof CommandError || EXPLAINED.includes((error as Error | undefined)?.name ?? '')
  const text = error instanceof Error ? (isExplained ? error.message : (error.stack ?? error.message)) : String(error)
  return text.split('\n').map(printable).join('\n')
}

/** An error of the file system as a `CommandError`: "Cannot read a.csv: no such file or directory". Others stay as they are. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  const [, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0) ?? []
  return reason ? new CommandError(`Cannot ${action} ${file}: ${reason}.`, { cause: error }) : error
}
