// The order with the file of `modelcast compile` and no code generation, against code that is generated as usual.
import { ok } from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Contestant, Race } from '../harness/race'
import { LIBRARIES } from '../libraries/index'
import { type Job, parsing, reading, writing } from '../libraries/jobs'
import type { Library } from '../libraries/library'
import { order } from '../workloads/order'

const JOBS = { order: parsing, read: reading, write: writing }

/** A path from the folder of the benchmarks. This file runs from `dist/races`. */
const pathOf = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url))

const PROGRAM = `
import './dist/ahead/order.compiled.js'
import { configure } from 'modelcast'
configure({ compile: false })
export { default } from './src/libraries/modelcast'`

/** Compiles the order as a user would, and loads modelcast with that file. */
async function loadAhead(isMinified: boolean): Promise<Library> {
  const { build } = await import('esbuild')
  mkdirSync(pathOf('dist/ahead'), { recursive: true })
  const command = ['compile', 'src/workloads/order-model.ts', '--out', 'dist/ahead/order.compiled.js']
  execFileSync(process.execPath, [pathOf('../packages/cli/bin/modelcast.js'), ...command], { cwd: pathOf('') })
  const outfile = `dist/ahead/${isMinified ? 'minified' : 'plain'}.js`
  await build({
    stdin: { contents: PROGRAM, resolveDir: pathOf('') },
    outfile: pathOf(outfile),
    bundle: true,
    format: 'esm',
    platform: 'node',
    ...(isMinified ? { minify: true } : { packages: 'external' }),
  })
  return (await import(new URL(`../../${outfile}`, import.meta.url).href)).default
}

function ahead(job: Job, isMinified: boolean): Contestant {
  return async () => {
    const work = job(await loadAhead(isMinified), [order()])
    const [file] = Reflect.get(globalThis, Symbol.for('modelcast.compiled'))
    return {
      ...work,
      check(result, turn) {
        work.check(result, turn)
        ok(file.misses === 0, 'The compiled file must have every function')
      },
    }
  }
}

export default Object.entries(JOBS).flatMap(([name, job]) =>
  [false, true].map((isMinified) => ({
    name: `ahead/${isMinified ? 'minified/' : ''}${name}`,
    target: 1.2,
    contestants: {
      modelcast: ahead(job, isMinified),
      'modelcast generating': async () => job(await LIBRARIES.modelcast(), [order()]),
    },
  })),
) satisfies Race[]
