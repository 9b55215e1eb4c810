import { defineConfig } from 'vitest/config'

// Proves the packages as their users get them, in empty folders outside the checkout. It needs them built.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['checks/*.mjs'],
    globalSetup: 'temporary-folder.mjs',
    // The checks share their tarballs, tools and projects, which the first to need one makes.
    fileParallelism: false,
    reporters: 'verbose',
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
})
