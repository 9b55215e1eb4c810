import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '../../..')
const require = createRequire(import.meta.url)

/** Where printed files go. It is inside this package, so that they can import `modelcast`. */
export const OUT = join(import.meta.dirname, '../dist/corpora')
mkdirSync(OUT, { recursive: true })

/** Runs the built command's `generate`, and gives the file that it wrote and its warnings. */
export function generated(name: string, ...args: string[]): { file: string; warnings: string } {
  const file = join(OUT, `${name}.ts`)
  const command = [join(ROOT, 'packages/cli/bin/modelcast.js'), 'generate', ...args, '--out', file]
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: '1' }
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: import.meta.dirname, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(stderr)
  return { file, warnings: stderr }
}

/** What the compiler, under `strict`, and `modelcast-check` say against some files. */
export function complaintsAbout(...files: string[]): string {
  const project = `${files[0]}.json`
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    types: [],
  }
  writeFileSync(project, JSON.stringify({ compilerOptions, files }))
  return [require.resolve('typescript/bin/tsc'), join(ROOT, 'packages/typecheck/bin/modelcast-check.js')]
    .map((program) => spawnSync(process.execPath, [program, '-p', project], { encoding: 'utf8', maxBuffer: Infinity }))
    .map(({ status, stdout, stderr }) => (status === 0 ? '' : `exit ${status}\n${stdout}${stderr}`))
    .join('')
}

/** GitHub's OpenAPI document. Its package unpacks to 400 MB, so it is installed only when it is needed. */
export function githubDocument(): string {
  const prefix = join(ROOT, 'node_modules/.cache/github-openapi')
  const file = join(prefix, 'node_modules/@octokit/openapi/generated/api.github.com.json')
  if (!existsSync(file))
    execFileSync('npm', ['install', '--prefix', prefix, '--ignore-scripts', '@octokit/openapi@24.0.0'])
  return file
}
