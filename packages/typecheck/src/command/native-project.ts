import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { totalmem } from 'node:os'
import { dirname, isAbsolute, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Syntax from 'typescript-7/ast'
import type * as Native from 'typescript-7/sync'
import { nativeCompiler } from '../compiler/native'
import { createQuestions } from '../compiler/questions'
import { CannotRun } from './cannot-run'
import type { Project } from './project'

/** Opens a project with TypeScript 7, whose compiler is another process. */
export async function openNative(require: NodeJS.Require, config: string): Promise<Project> {
  const load = (name: string) => import(pathToFileURL(require.resolve(name)).href)
  const native: typeof Native = await load('typescript/sync')
  const syntax: typeof Syntax = await load('typescript/ast')
  // Go collects whenever its heap has doubled, which takes longer than the checking. The compiler inherits these.
  process.env.GOGC ??= '400'
  process.env.GOMEMLIMIT ??= String(Math.floor(Math.min(process.constrainedMemory() || Infinity, totalmem()) / 2))
  const api = new native.API({ cwd: dirname(config) })
  try {
    const project = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config)
    if (!project) throw new CannotRun(`${config}: TypeScript cannot open this project.`)
    const { program } = project
    const [problem] = program.getConfigFileParsingDiagnostics()
    if (problem) throw new CannotRun(`${problem.fileName ?? config}: ${problem.text}`)
    const questions = createQuestions(api)
    const c = nativeCompiler(native, syntax, project, questions)
    return {
      c,
      files: c.files.filter((file) => !program.isSourceFileFromExternalLibrary(file as unknown as Syntax.SourceFile)),
      together: questions.together,
      plugins: pluginsIn(api, config),
      references: program.getProjectReferences()?.map(({ path }) => path) ?? [],
      close: () => api.close(),
    }
  } catch (error) {
    api.close()
    throw error
  }
}

/** TypeScript 7 keeps only a plugin's name, so its entry is read from the file that has it. */
function pluginsIn(api: Native.API, file: string): unknown {
  const config = api.readConfigFile(file).config as
    | { extends?: string | string[]; compilerOptions?: { plugins?: unknown } }
    | undefined
  const own = config?.compilerOptions?.plugins
  if (own !== undefined) return own
  return [config?.extends ?? []]
    .flat()
    .map((base) => pluginsIn(api, locateBase(base, file)))
    .findLast((plugins) => plugins !== undefined)
}

function locateBase(base: string, from: string): string {
  if (base.startsWith('.') || isAbsolute(base)) {
    const path = resolve(dirname(from), base)
    return path.endsWith('.json') || !existsSync(`${path}.json`) ? path : `${path}.json`
  }
  for (const candidate of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const path = createRequire(from).resolve(candidate)
      if (path.endsWith('.json')) return path
    } catch {
      // The next spelling may be the one.
    }
  }
  throw new CannotRun(`${from}: cannot find "${base}". Extend it by the name of its .json file.`)
}
