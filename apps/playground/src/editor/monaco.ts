// Loaded after the page is up. Everything that imports Monaco's code is reached through this file.
import declarations from 'virtual:declarations'
import 'monaco-editor/features/register.all'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker'
import { jsonDefaults } from 'monaco-editor/languages/features/json/register'
import { typescriptDefaults } from 'monaco-editor/languages/features/typescript/register'
import TypeScriptWorker from '../compiler/typescript.worker?worker'
import { COMPILER_OPTIONS } from './compiler-options'
import { registerPairs, registerTypeScript } from './grammar'

export { createEditor } from './editor'
export { inferTypes } from './inferred'
export { watchProblems } from './problems'
export { followPageTheme } from './theme'

self.MonacoEnvironment = {
  getWorker(_, label) {
    if (label === 'typescript') return new TypeScriptWorker()
    return label === 'json' ? new JsonWorker() : new EditorWorker()
  },
}

registerTypeScript()
registerPairs()
typescriptDefaults.setCompilerOptions({ ...COMPILER_OPTIONS, paths: declarations.paths })
typescriptDefaults.setExtraLibs(
  Object.entries(declarations.files).map(([filePath, content]) => ({ filePath, content })),
)
// The problem list asks for diagnostics itself, and a model that nothing uses is no mistake here.
typescriptDefaults.setModeConfiguration({ ...typescriptDefaults.modeConfiguration, diagnostics: false })
// The input's issues are the library's to find.
jsonDefaults.setModeConfiguration({ ...jsonDefaults.modeConfiguration, diagnostics: false, colors: false })

/** Lets the input editor complete keys and values from a JSON Schema. */
export function completeInputFrom(schema: unknown): void {
  const schemas = schema ? [{ uri: 'inmemory://input-schema', fileMatch: ['*'], schema }] : []
  if (JSON.stringify(schemas) === JSON.stringify(jsonDefaults.diagnosticsOptions.schemas)) return
  jsonDefaults.setDiagnosticsOptions({ validate: false, enableSchemaRequest: false, schemas })
}
