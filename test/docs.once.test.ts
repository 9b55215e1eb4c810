import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { listPages, readExamples } from './doc-examples'
import { SOURCE_ALIASES } from './sources'

const run = promisify(execFile)
const root = fileURLToPath(new URL('..', import.meta.url))
// DOCS=errors checks only the pages with that in their path.
const pages = listPages(root).filter((page) => page.includes(process.env.DOCS ?? ''))
const examples = pages.flatMap((page) => readExamples(root, page))

// Inside the examples app, whose dependencies the recipes import.
const cache = join(root, 'apps/examples/.cache')
mkdirSync(cache, { recursive: true })
const folder = mkdtempSync(join(cache, 'docs-'))
const fileOf = ({ page, line }) => join(folder, `${page.replace(/\W/g, '-')}-${line}`)

const fromSources = {
  name: 'from-sources',
  setup({ onResolve }) {
    onResolve({ filter: /^[^./]/ }, ({ path, importer }) => {
      const alias = SOURCE_ALIASES.find(({ find }) => find.test(path))
      if (alias) return { path: path.replace(alias.find, alias.replacement) }
      return importer.startsWith(folder) ? { path, external: true } : undefined
    })
  },
}

describe('the examples in the docs', () => {
  beforeAll(async () => {
    for (const example of examples) writeFileSync(`${fileOf(example)}.ts`, `${example.code}\nexport {}\n`)
    const compilerOptions = { types: ['node'], lib: ['ESNext', 'DOM'] }
    const tsconfig = { extends: join(root, 'tsconfig.sources.json'), compilerOptions, include: ['*.ts'] }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig))
    const entryPoints = examples.map((example) => `${fileOf(example)}.ts`)
    await build({
      entryPoints,
      outdir: folder,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      keepNames: true,
      plugins: [fromSources],
    })
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it('compile', async () => {
    const { stdout } = await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder]).catch(
      (failure) => failure,
    )
    expect(stdout).toBe('')
  })

  it.concurrent.each(examples)('print what $page shows at line $line', async (example) => {
    const { stdout } = await run(process.execPath, [`${fileOf(example)}.js`], { cwd: folder, env: { NO_COLOR: '1' } })
    expect(stdout).toBe(example.output)
  })
})

describe('the links in the docs', () => {
  it.each(pages)('lead somewhere from %s', (page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, '')
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map((match) => match[1])
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
  })
})
