import { existsSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { parseArgs } from 'node:util'
import { compatibleEdits } from '../fixes'
import type { Severity } from '../settings'
import { CannotRun } from './cannot-run'
import { checkProjects, type FileReport } from './check-projects'
import { rewrite } from './rewrite'

const USAGE = `Usage: modelcast-check [-p tsconfig.json] [--json] [--fix [--unsafe]]

  -p, --project  a tsconfig, or a directory that has one; the default is the nearest tsconfig.json
      --json     print an array of { file, line, column, rule, severity, message }
      --fix      fix the code that cannot work as it stands, then report what is left
      --unsafe   with --fix, also apply the fixes that may change what working code does

Exits with 0 when there are no errors, 1 when there are, and 2 when it cannot run.`

// A fixed key can bring the literal under it into view.
const MAX_FIX_ROUNDS = 10

/** A finding as the command prints it. */
interface Entry {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly rule: string
  readonly severity: Severity
  readonly message: string
}

/** Runs `modelcast-check`, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const { project, json, fix, unsafe, help } = optionsFrom(args)
    if (help) {
      console.log(USAGE)
      return 0
    }
    if (unsafe && !fix) throw new CannotRun(`--unsafe needs --fix.\n\n${USAGE}`)
    const path = project ?? nearestConfig(process.cwd())
    let reports = await checkProjects(path)
    for (let round = 0; fix && round < MAX_FIX_ROUNDS && applyFixes(reports, unsafe); round++) {
      reports = await checkProjects(path)
    }
    if (fix && !unsafe) mentionWithheld(reports)
    const entries = reports.flatMap(entriesOf)
    if (json) console.log(JSON.stringify(entries, undefined, 2))
    else for (const entry of entries) console.log(lineFor(entry))
    return entries.some(({ severity }) => severity === 'error') ? 1 : 0
  } catch (error) {
    const isExpected = error instanceof CannotRun || (error instanceof Error && 'syscall' in error)
    console.error('modelcast-check:', isExpected ? error.message : error)
    return 2
  }
}

function optionsFrom(
  args: string[],
): { project?: string } & Partial<Record<'json' | 'fix' | 'unsafe' | 'help', boolean>> {
  try {
    return parseArgs({
      args,
      options: {
        project: { type: 'string', short: 'p' },
        json: { type: 'boolean' },
        fix: { type: 'boolean' },
        unsafe: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values
  } catch (error) {
    throw new CannotRun(`${(error as Error).message}\n\n${USAGE}`)
  }
}

function nearestConfig(start: string): string {
  for (let directory = start; ; directory = dirname(directory)) {
    const config = join(directory, 'tsconfig.json')
    if (existsSync(config)) return config
    if (dirname(directory) === directory) {
      throw new CannotRun(`there is no tsconfig.json in ${start} or above it. Name one with -p.`)
    }
  }
}

/** Whether there was anything to fix. */
function applyFixes(reports: readonly FileReport[], takesUnsafe = false): boolean {
  const changes = reports
    .map(({ file, findings }) => ({
      file,
      edits: compatibleEdits(findings.filter(({ fix }) => takesUnsafe || fix?.isSafe)),
    }))
    .filter(({ edits }) => edits.length > 0)
  for (const { file, edits } of changes) {
    rewrite(file, edits)
    console.error(`Fixed ${shownPath(file.fileName)}`)
  }
  return changes.length > 0
}

function mentionWithheld(reports: readonly FileReport[]): void {
  const { length } = reports.flatMap(({ findings }) => findings.filter(({ fix }) => fix))
  if (length === 0) return
  const fixes = length === 1 ? '1 fix' : `${length} fixes`
  console.error(
    `Left out ${fixes} that may change what working code does. Use the editor's quick fix, or add --unsafe.`,
  )
}

function shownPath(fileName: string): string {
  return relative(process.cwd(), fileName).replaceAll(sep, '/')
}

function entriesOf({ file, findings }: FileReport): Entry[] {
  return findings.map(({ rule, severity, start, message }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start)
    return { file: shownPath(file.fileName), line: line + 1, column: character + 1, rule: rule.name, severity, message }
  })
}

function lineFor({ file, line, column, rule, severity, message }: Entry): string {
  return `${file}:${line}:${column} ${severity} ${rule}: ${message}`
}
