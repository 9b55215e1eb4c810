import type { Plugin } from 'vite'

const ID = '\0no-files'
const NODE_MODULE = /^(node:)?(fs|os|path|url)$/
const IMPORTER = /\/(packages\/settings|node_modules\/dotenv)\//

/**
 * Lets `@modelcast/settings` and dotenv load in a browser. They import Node's modules only to read files, and the
 * playground gives them text.
 */
export function withoutFiles(): Plugin {
  return {
    name: 'without-files',
    enforce: 'pre',
    resolveId: {
      filter: { id: NODE_MODULE },
      handler: (_, importer) => (IMPORTER.test(importer ?? '') ? ID : null),
    },
    load: {
      filter: { id: /^\0no-files$/ },
      handler: () => `const refuse = () => { throw new Error('The playground has no files.') }
        export { refuse as fileURLToPath, refuse as join, refuse as readdirSync, refuse as readFileSync }`,
    },
  }
}
