import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type ts from 'typescript'
import { checkFile, type Finding } from '../check'
import { type Compiler, is } from '../compiler/compiler'
import { PLUGIN_NAME, readSettings } from '../settings'
import { CannotRun } from './cannot-run'
import { openProject } from './open-project'
import type { Project } from './project'
import { readAhead } from './read-ahead'

/** The findings in one file. */
export interface FileReport {
  readonly file: ts.SourceFile
  readonly findings: readonly Finding[]
}

/** Checks the project at a tsconfig or in a directory, and those that it refers to. Each file is checked once. */
export async function checkProjects(path: string): Promise<FileReport[]> {
  const reports = new Map<string, FileReport>()
  const seen = new Set<string>()

  async function check(config: string): Promise<void> {
    if (seen.has(config)) return
    seen.add(config)
    const project = await openProject(config)
    try {
      // These go first, so that each file is held to the settings of its own project.
      for (const reference of project.references) await check(configAt(reference))
      const files = project.files.filter(({ fileName }) => !reports.has(fileName))
      for (const report of checkProject(project, files, config)) reports.set(report.file.fileName, report)
    } finally {
      project.close()
    }
  }

  const config = configAt(path)
  await check(config)
  if (reports.size === 0) throw new CannotRun(`${config} has no source files. Look at its "include" and "files".`)
  return [...reports.keys()].sort().map((name) => reports.get(name) as FileReport)
}

function configAt(path: string): string {
  const config = resolve(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'tsconfig.json') : path)
  if (!existsSync(config)) throw new CannotRun(`there is no ${config}. Name a tsconfig with -p.`)
  return config
}

function checkProject(
  { c, plugins, together }: Project,
  files: readonly ts.SourceFile[],
  config: string,
): FileReport[] {
  const entry = Array.isArray(plugins) ? plugins.find((plugin) => plugin?.name === PLUGIN_NAME) : undefined
  const settings = readSettings(entry)
  if (settings.problems.length > 0) throw new CannotRun(`${config}: ${settings.problems.join(' ')}`)
  for (const file of files) requireLibrary(c, file)
  if (together) readAhead(c, files, together)
  return files.map((file) => {
    const findings = checkFile(c, file, settings, (rule, node, error) => {
      const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1
      throw new CannotRun(
        `${file.fileName}:${line}: the rule ${rule.name} failed. This is a bug in ${PLUGIN_NAME}; turn the rule off to go on.\n${error instanceof Error ? error.stack : String(error)}`,
      )
    })
    return { file, findings }
  })
}

/** Without modelcast's types no model would be found, and the project would seem clean. */
function requireLibrary(c: Compiler, file: ts.SourceFile): void {
  for (const statement of file.statements) {
    const from = is(c, statement, 'ImportDeclaration') && statement.importClause ? statement.moduleSpecifier : undefined
    if (!is(c, from, 'StringLiteral') || !/^(?:modelcast|@modelcast\/core)(?:\/t|\/mini)?$/.test(from.text)) continue
    if (!c.checker.getSymbolAtLocation(from)) {
      throw new CannotRun(
        `${file.fileName}: TypeScript cannot find "${from.text}". Install the project's dependencies.`,
      )
    }
  }
}
