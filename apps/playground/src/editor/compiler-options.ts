/** How the editor checks the models. The numbers are TypeScript's own, for which Monaco has no names. */
export const COMPILER_OPTIONS = {
  strict: true,
  target: 9, // ES2022
  module: 99, // ESNext
  moduleResolution: 100, // Bundler
  moduleDetection: 3, // Force
  lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts', 'lib.webworker.iterable.d.ts'],
  skipLibCheck: true,
  allowNonTsExtensions: true,
} as { strict: boolean }
