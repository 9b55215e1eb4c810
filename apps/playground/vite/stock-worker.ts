import type { Plugin } from 'vite'

/** Leaves out Monaco's own TypeScript worker. Ours replaces it, and it would be a second copy of TypeScript. */
export function withoutStockWorker(): Plugin {
  return {
    name: 'without-stock-worker',
    enforce: 'pre',
    transform: {
      filter: { id: /monaco-editor\/.*\/typescript\/workerManager\.js$/ },
      handler: (code) => code.replace(/^\s*createWorker: .*$/m, ''),
    },
  }
}
