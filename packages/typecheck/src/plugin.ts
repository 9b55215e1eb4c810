import type ts from 'typescript'
import { decorate } from './editor/language-service'
import { PLUGIN_NAME } from './settings'

/** What tsserver calls when a tsconfig lists this package under `plugins`. */
export default function plugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create: ({ languageService, config, project }) =>
      decorate(typescript, languageService, config, (message) =>
        project.projectService.logger.info(`${PLUGIN_NAME}: ${message}`),
      ),
  }
}
