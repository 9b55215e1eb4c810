import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.mjs'
import { npmTool } from '../tools.mjs'
import { PACKAGES } from '../workspace.mjs'

const VERSIONS = ['5.9.3', '6.0.3', '7.1.2']

/**
 * Compiles the consumer's models with declarations, and then a program that has only those declarations to go by.
 * @param {string} project
 * @param {{ version: string, resolution: 'nodenext' | 'bundler', exact: boolean, others?: string[] }} setup
 */
export function compileConsumer(project, { version, resolution, exact, others = [] }) {
  const folder = join(project, 'typed')
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: resolution === 'nodenext' ? 'nodenext' : 'preserve',
    moduleResolution: resolution,
    exactOptionalPropertyTypes: exact,
    skipLibCheck: false,
    types: [],
  }
  /** @type {(files: string[], options: object) => void} */
  const compile = (files, options) => {
    const config = { compilerOptions: { ...compilerOptions, ...options }, files }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    run(folder, npmTool(`typescript@${version}`, 'tsc'))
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
  compile(inEachFormat(['models', ...others]), { declaration: true, rootDir: '.', outDir: 'out' })
  compile(inEachFormat(['downstream']), { noEmit: true })
}

/** @type {import('../sandbox.mjs').Check[]} */
export const typescriptChecks = VERSIONS.flatMap((version) =>
  /** @type {const} */ (['nodenext', 'bundler']).flatMap((resolution) =>
    [false, true].map((exact) => ({
      name: `typescript/${version}/${resolution}/${exact ? 'exact' : 'loose'}-optionals`,
      /** @param {import('../sandbox.mjs').Sandbox} sandbox */
      run(sandbox) {
        const tarballs = PACKAGES.filter((name) => name !== 'typecheck').map((name) => sandbox.tarball(name))
        compileConsumer(sandbox.project('typed', tarballs), { version, resolution, exact, others: ['subpackages'] })
      },
    })),
  ),
)
