import { defineConfig } from 'vite'
import { declarations } from './vite/declarations.ts'
import { licences } from './vite/licences.ts'
import { withoutFiles } from './vite/no-files.ts'
import { withoutStockWorker } from './vite/stock-worker.ts'

const { collect, write } = licences()

export default defineConfig({
  base: './',
  plugins: [declarations(), withoutStockWorker(), collect(), write()],
  // Results and generated code show the names of the library's classes and functions.
  worker: { plugins: () => [withoutFiles(), collect()], rolldownOptions: { output: { keepNames: true } } },
  // Monaco and TypeScript are large, and load after the page is up.
  build: { target: 'es2022', chunkSizeWarningLimit: 10_000, reportCompressedSize: false, assetsInlineLimit: 0 },
})
