import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Plugin } from 'esbuild'
import { execa } from 'execa'
import ts from 'typescript'
import { SOURCE_ALIASES } from './sources'

const root = fileURLToPath(new URL('..', import.meta.url))

// A program for NestJS needs the older decorators, and their metadata, which only the compiler writes.
const NEST = { experimentalDecorators: true, emitDecoratorMetadata: true }
const isForNest = (code: string): boolean => code.includes("from '@nestjs/")

/** Whole programs, bundled with the packages' sources and ready to run. */
export interface Programs {
  /** What the compiler has to say about them, which should be nothing. */
  compilerErrors(): Promise<string>
  run(name: string, nodeFlags?: readonly string[]): Promise<{ stdout: string; stderr: string }>
  remove(): void
}

/** Builds programs from their TypeScript, by name. */
export async function buildPrograms(sources: ReadonlyMap<string, string>): Promise<Programs> {
  // Inside the examples app, whose dependencies the recipes import.
  const cache = join(root, 'apps/examples/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'programs-'))
  const fileOf = (name: string, extension: string): string => join(folder, name.replace(/\W/g, '-') + extension)

  for (const [name, code] of sources) writeFileSync(fileOf(name, '.ts'), `${code}\nexport {}\n`)
  const compilerOptions = { types: ['node'], lib: ['ESNext', 'DOM'] }
  const projects = [false, true].flatMap((forNest) => {
    const files = [...sources].flatMap(([name, code]) => (isForNest(code) === forNest ? [fileOf(name, '.ts')] : []))
    const project = join(folder, forNest ? 'tsconfig.nest.json' : 'tsconfig.json')
    const options = { ...compilerOptions, ...(forNest && NEST) }
    writeFileSync(
      project,
      JSON.stringify({ extends: join(root, 'tsconfig.sources.json'), compilerOptions: options, files, include: [] }),
    )
    return files.length > 0 ? [project] : []
  })
  const errorsIn = (project: string): Promise<string> =>
    execa({ preferLocal: true, localDir: root, reject: false })`tsc -p ${project}`.then(({ message = '' }) => message)
  await build({
    entryPoints: [...sources.keys()].map((name) => fileOf(name, '.ts')),
    outdir: folder,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    keepNames: true,
    // A package may depend on CommonJS, which requires Node's own modules.
    banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)` },
    plugins: [fromSources(folder)],
  })

  return {
    compilerErrors: async () => (await Promise.all(projects.map(errorsIn))).join(''),
    run: (name, nodeFlags = []) =>
      execa(process.execPath, [...nodeFlags, fileOf(name, '.js')], {
        cwd: folder,
        env: { NO_COLOR: '1' },
        extendEnv: false,
        stripFinalNewline: false,
      }),
    remove: () => rmSync(folder, { recursive: true }),
  }
}

function fromSources(folder: string): Plugin {
  return {
    name: 'from-sources',
    setup({ onResolve, onLoad }) {
      onLoad({ filter: /programs-[^/]+\/[^/]+\.ts$/ }, ({ path }) => {
        const code = readFileSync(path, 'utf8')
        const compilerOptions = { ...NEST, target: ts.ScriptTarget.ES2022 }
        return isForNest(code) ? { contents: ts.transpile(code, compilerOptions) } : undefined
      })
      onResolve({ filter: /^[^./]/ }, ({ path, importer }) => {
        const alias = SOURCE_ALIASES.find(({ find }) => find.test(path))
        if (alias) return { path: path.replace(alias.find, alias.replacement) }
        return importer.startsWith(folder) || /^(@nestjs\/|rxjs)/.test(path) ? { path, external: true } : undefined
      })
    },
  }
}
