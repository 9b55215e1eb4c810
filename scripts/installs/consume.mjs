// Ways to run the programs in `consumer` on what a project has installed.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect } from 'vitest'
import { run } from './command.mjs'
import { npmTool } from './tools.mjs'

// Node can `require` ESM, which would hide a CommonJS build that Jest and older versions cannot load.
const ONLY_COMMONJS = '--no-experimental-require-module'

/**
 * Uses an installed package from ESM and from CommonJS.
 * @param {string} project
 * @param {string} name
 * @returns {Promise<void>}
 */
export async function useBothWays(project, name) {
  expect(await run(project, process.execPath, 'use.mjs', name)).toBe(`used ${name}`)
  // NestJS itself is only ESM, which its CommonJS users load with Node's `require`.
  const flags = name === '@modelcast/nestjs' ? [] : [ONLY_COMMONJS]
  expect(await run(project, process.execPath, ...flags, 'use.cjs', name)).toBe(`used ${name}`)
}

/**
 * Uses `modelcast/mini` on Node, and in a bundle for browsers, which gets another file and must not get the default entry.
 * @param {string} project
 * @returns {Promise<void>}
 */
export async function useMini(project) {
  await useBothWays(project, 'modelcast/mini')
  expect(await bundleWith(project, "import { Model, int } from 'modelcast/mini'")).not.toMatch(/parseModel|PlainDate/)
}

/**
 * Bundles a small program for browsers, runs it, and gives its text.
 * @param {string} project
 * @param {string} imports Of `Model` and `int`.
 * @returns {Promise<string>}
 */
export async function bundleWith(project, imports) {
  const contents = `${imports}\nconsole.log(Model({ id: int() }).parse({ id: '7' }).id)`
  const outfile = join(project, 'bundle.mjs')
  await build({ stdin: { contents, resolveDir: project }, outfile, bundle: true, minify: true, format: 'esm' })
  expect(await run(project, process.execPath, outfile)).toBe('7')
  return readFileSync(outfile, 'utf8')
}

/**
 * Runs the whole corpus on the `modelcast` that a project has installed.
 * @param {string} project
 * @param {[string, ...string[]]} runtime
 * @returns {Promise<void>}
 */
export async function runCorpus(project, runtime) {
  const cases = readFileSync(join(project, 'cases.jsonl'), 'utf8').trimEnd().split('\n').length
  for (const mode of ['compiled', 'closures']) {
    expect(await run(project, ...runtime, 'corpus.mjs', mode)).toBe(`${cases} cases passed`)
  }
}

/**
 * Compiles the consumer's models with declarations, and then a program that has only those declarations to go by.
 * @param {string} project
 * @param {{ version: string, resolution: 'nodenext' | 'bundler', exact: boolean, others?: string[], skipLibCheck?: boolean }} setup
 * @returns {Promise<void>}
 */
export async function compileConsumer(project, { version, resolution, exact, others = [], skipLibCheck = false }) {
  const folder = join(project, 'typed')
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: resolution === 'nodenext' ? 'nodenext' : 'preserve',
    moduleResolution: resolution,
    exactOptionalPropertyTypes: exact,
    skipLibCheck,
    types: [],
  }
  /** @type {(files: string[], options: object) => Promise<void>} */
  const compile = async (files, options) => {
    const config = { compilerOptions: { ...compilerOptions, ...options }, files }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    await run(folder, await npmTool(`typescript@${version}`, 'tsc'))
  }
  // Under nodenext, a file's extension decides which of a package's two sets of declarations it gets.
  const formats = resolution === 'nodenext' ? ['m', 'c'] : ['m']
  /** @type {(names: string[]) => string[]} */
  const inEachFormat = (names) =>
    names.flatMap((name) =>
      formats.map((format) => {
        const source = readFileSync(join(folder, `${name}.mts`), 'utf8')
        writeFileSync(join(folder, `${name}.${format}ts`), source.replaceAll(".mjs'", `.${format}js'`))
        return `${name}.${format}ts`
      }),
    )

  rmSync(join(folder, 'out'), { recursive: true, force: true })
  await compile(inEachFormat(['models', 'derived', ...others]), { declaration: true, rootDir: '.', outDir: 'out' })
  await compile(inEachFormat(['downstream']), { noEmit: true })
}
