import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { SOURCE_ALIASES } from '../../../test/sources.ts'

// `npm test` has version 6 of the AI SDK, the last to support Node 20. `npm run test:ai-7` installs this one.
const sdk = fileURLToPath(new URL('../.cache/node_modules/ai/dist', import.meta.url))

export default defineConfig({
  resolve: { alias: [...SOURCE_ALIASES, { find: /^ai(\/test)?$/, replacement: `${sdk}$1/index.js` }] },
  test: { include: ['packages/ai/src/vercel/*.test.ts'] },
})
