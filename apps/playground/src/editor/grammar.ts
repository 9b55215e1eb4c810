import { languages } from 'monaco-editor/editor'
import { conf, language } from 'monaco-editor/languages/definitions/typescript/typescript'

/** Registers TypeScript's grammar, amended so that `t.string` and `.default` are not keywords, nor `@` a mistake. */
export function registerTypeScript(): void {
  const property: languages.IMonarchLanguageRule = [/(\.)([a-z_$][\w$]*)/, ['delimiter', 'identifier']]
  const decorator: languages.IMonarchLanguageRule = [/[@]/, 'delimiter']
  const common = [property, decorator, ...(language.tokenizer.common ?? [])]
  languages.register({ id: 'typescript' })
  languages.setLanguageConfiguration('typescript', conf)
  languages.setMonarchTokensProvider('typescript', { ...language, tokenizer: { ...language.tokenizer, common } })
}

/** Registers a grammar for `key=value` text: query strings and `.env` files. */
export function registerPairs(): void {
  languages.register({ id: 'pairs' })
  languages.setMonarchTokensProvider('pairs', {
    tokenizer: {
      root: [
        [/^\s*#.*/, 'comment'],
        [/(=)('[^']*'|"[^"]*"|[^&]+)/, ['delimiter', 'string']],
        [/[=&?]/, 'delimiter'],
      ],
    },
  })
}
