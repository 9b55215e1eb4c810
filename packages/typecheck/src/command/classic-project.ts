import type ts from 'typescript'
import { classicCompiler } from '../compiler/classic'
import { CannotRun } from './cannot-run'
import type { Project } from './project'

/** Opens a project with TypeScript 5.9 or 6. */
export function openClassic(typescript: typeof ts, config: string): Project {
  const refuse = ({ messageText, file }: ts.Diagnostic): never => {
    throw new CannotRun(`${file?.fileName ?? config}: ${typescript.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  const parsed = typescript.getParsedCommandLineOfConfigFile(config, undefined, {
    ...typescript.sys,
    onUnRecoverableConfigFileDiagnostic: refuse,
  }) as ts.ParsedCommandLine
  typescript.getConfigFileParsingDiagnostics(parsed).forEach(refuse)

  const { options, fileNames: rootNames, projectReferences = [] } = parsed
  const host = Object.assign(typescript.createCompilerHost(options), {
    jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
    // As in the editor, the projects that this one refers to need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
  })
  const program = typescript.createProgram({ rootNames, options, projectReferences, host })
  const c = classicCompiler(typescript, program)
  return {
    c,
    files: c.files.filter((file) => !program.isSourceFileFromExternalLibrary(file)),
    plugins: options.plugins,
    references: projectReferences.map(({ path }) => path),
    close() {},
  }
}
