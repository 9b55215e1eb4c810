import { defineConfig } from 'vitest/config'

// This drives the forms in Chromium. Its name keeps it out of `npm test`.
export default defineConfig({
  test: {
    include: ['src/forms/*.browser.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
