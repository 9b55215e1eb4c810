import { defineConfig } from 'vitest/config'
import { SOURCE_ALIASES } from '../../../test/sources.ts'

// Importing, tried on what others wrote. It needs Python, a download and ../shared, so `npm test` leaves it out.
export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  test: { root: import.meta.dirname, include: ['*.corpus.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
})
