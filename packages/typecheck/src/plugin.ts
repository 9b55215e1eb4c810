import type ts from 'typescript'
import { decorate } from './editor/language-service'
import { RULES } from './rules/all'
import { PLUGIN_NAME } from './settings'

/** What tsserver calls when a tsconfig lists this package under `plugins`. */
export default function plugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  announceFixes(typescript as Internals)
  return {
    create: ({ languageService, config, project }) =>
      decorate(typescript, languageService, config, (message) =>
        project.projectService.logger.info(`${PLUGIN_NAME}: ${message}`),
      ),
  }
}

type Internals = typeof ts & {
  readonly codefix?: {
    getSupportedErrorCodes(): readonly string[]
    registerCodeFix(registration: { errorCodes: number[]; getCodeActions(): undefined }): void
  }
}

/**
 * VS Code asks once which codes have fixes, and names no file. tsserver answers that from its own registry, without
 * asking any plugin, so the codes must be in there. The fixes still come from each project's language service.
 */
function announceFixes({ codefix }: Internals): void {
  const known = codefix?.getSupportedErrorCodes() ?? []
  const errorCodes = RULES.map(({ code }) => code).filter((code) => !known.includes(String(code)))
  codefix?.registerCodeFix({ errorCodes, getCodeActions: () => undefined })
}
