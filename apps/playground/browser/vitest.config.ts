import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// These drive the built site in each browser. Their names keep them out of `npm test`.
export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['browser/*.browser.ts'],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    chaiConfig: { truncateThreshold: 600 },
    expect: { poll: { timeout: 60_000, interval: 100 } },
    projects: ['chromium', 'firefox'].map((name) => ({
      extends: true,
      test: { name, env: { BROWSER_UNDER_TEST: name } },
    })),
  },
})
