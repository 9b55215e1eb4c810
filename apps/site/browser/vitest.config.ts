import { defineConfig } from 'vitest/config'

// These drive the built site in Chromium. Their names keep them out of `npm test`.
export default defineConfig({
  test: {
    include: ['browser/*.browser.ts'],
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
})
