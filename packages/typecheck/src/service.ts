import type ts from 'typescript'
import { decorate } from './editor/language-service'
import type { PluginConfig } from './settings'

export type { PluginConfig, Severity } from './settings'

/**
 * Gives a language service of TypeScript 5.9 or 6 with modelcast's findings, quick fixes and hover added. It uses no
 * Node API, so it runs in a browser's worker. An exception in a rule goes to `console.error`.
 *
 * @example
 * const service = withModelcast(ts, ts.createLanguageService(host), { rules: { 'any-field': 'warning' } })
 * const diagnostics = service.getSemanticDiagnostics('models.ts')
 */
export function withModelcast(
  typescript: typeof ts,
  languageService: ts.LanguageService,
  config?: PluginConfig,
): ts.LanguageService {
  return decorate(typescript, languageService, config, (message) => console.error(`@modelcast/typecheck: ${message}`))
}
