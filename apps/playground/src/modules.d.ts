declare module 'virtual:declarations' {
  const declarations: {
    /** The text of each declaration file, by URI. */
    files: Record<string, string>
    /** The compiler's `paths` option that leads to them. */
    paths: Record<string, string[]>
  }
  export default declarations
}

declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type TypeScript from 'typescript'

  interface LanguageWorker extends TypeScript.LanguageServiceHost {
    _languageService: TypeScript.LanguageService
  }

  export const ts: { typescript: typeof TypeScript }
  export function create(context: unknown, data: unknown): LanguageWorker
  export function initialize(factory: typeof create): void
}

declare module 'monaco-editor/languages/definitions/typescript/typescript' {
  import type { languages } from 'monaco-editor/editor'

  export const conf: languages.LanguageConfiguration
  export const language: languages.IMonarchLanguage
}
