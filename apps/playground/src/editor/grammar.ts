import { languages } from 'monaco-editor/editor'
import { conf, language } from 'monaco-editor/languages/definitions/typescript/typescript'

/** Registers TypeScript's grammar, amended so that `t.string` and `.default` are not coloured as keywords. */
export function registerTypeScript(): void {
  const property: languages.IMonarchLanguageRule = [/(\.)([a-z_$][\w$]*)/, ['delimiter', 'identifier']]
  const common = [property, ...(language.tokenizer.common ?? [])]
  languages.register({ id: 'typescript' })
  languages.setLanguageConfiguration('typescript', conf)
  languages.setMonarchTokensProvider('typescript', { ...language, tokenizer: { ...language.tokenizer, common } })
}
