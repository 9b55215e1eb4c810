// The file of `modelcast compile`, in minified bundles, on hosts that forbid code generation.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launchChromium } from '../../../apps/playground/browser/chromium'
import { run } from '../command.mjs'
import { project, specsFor } from '../sandbox.mjs'
import { npmTool } from '../tools.mjs'

let folder = ''
/** What the program gives on Node, which generates its code. */
let expected = []

beforeAll(async () => {
  folder = join(await project('ahead', await specsFor('modelcast', 'cli')), 'ahead')
  await compile('models.ts', 'models.compiled.js')
  await bundle("import { exercise } from './exercise'\nconsole.log(JSON.stringify(await exercise()))", 'node.mjs')
  expected = JSON.parse(await run(folder, process.execPath, 'node.mjs')).results
})

/** @type {(models: string, out: string) => Promise<string>} */
const compile = (models, out) => run(folder, '../node_modules/.bin/modelcast', 'compile', models, '--out', out)

/**
 * Bundles a program as Wrangler does under `minify`.
 * @param {string} contents
 * @param {string} file
 * @returns {Promise<unknown>}
 */
function bundle(contents, file) {
  const options = { bundle: true, format: /** @type {const} */ ('esm'), minify: true, keepNames: true }
  return esbuild.build({ ...options, stdin: { contents, resolveDir: folder }, outfile: join(folder, file) })
}

/**
 * Every function that the program asked for was in the file, and its results are those of generated code.
 * @param {{ results: unknown[], mayGenerate: boolean, hits: number, misses: number }} outcome
 */
function expectAllFound({ results, mayGenerate, hits, misses }) {
  expect(results).toEqual(expected)
  expect({ mayGenerate, misses }).toEqual({ mayGenerate: false, misses: 0 })
  expect(hits).toBeGreaterThan(50)
}

describe('workerd', () => {
  /**
   * Runs a program's handler. `workerd test` opens no socket.
   * @param {string} start What the program does as it starts.
   * @param {string[]} flags
   * @param {string} program
   * @returns {Promise<any>}
   */
  async function inWorkerd(start, flags, program = './exercise') {
    const handler = 'export default { async test() { console.log(JSON.stringify(await exercise())) } }'
    await bundle(`${start}\nimport { exercise } from '${program}'\n${handler}`, 'worker.js')
    writeFileSync(
      join(folder, 'workerd.capnp'),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2026-01-01",
        compatibilityFlags = ${JSON.stringify(flags)},
      ))]);`,
    )
    return JSON.parse(await run(folder, await npmTool('workerd@1.20261117.1', 'workerd'), 'test', 'workerd.capnp'))
  }

  it.each([
    ['without', []],
    ['with', ['nodejs_compat']],
  ])('finds every function, %s Buffer', async (_, flags) => {
    const outcome = await inWorkerd("import './models.compiled.js'", flags)
    expectAllFound(outcome)
    expect(outcome.hasBuffer).toBe(flags.length > 0)
  })

  it('finds every function after it has generated code at start-up, where it may', async () => {
    const start = `import './models.compiled.js'
      import { t } from 'modelcast'
      new Function('')
      t.array(t.int()).parse(Array(1000).fill(1))`
    expectAllFound(await inWorkerd(start, []))
  })

  it('finds every function of a program that has modelcast/mini', async () => {
    await compile('mini/models.ts', 'mini/models.compiled.js')
    const { results, hits, misses } = await inWorkerd("import './mini/models.compiled.js'", [], './mini/exercise')
    expect({ results, misses }).toEqual({ results: ['{"id":7,"tags":["a"],"size":{"width":2}}'], misses: 0 })
    expect(hits).toBeGreaterThan(10)
  })

  it('gives the same results with a stale file', async () => {
    const older = readFileSync(join(folder, 'models.ts'), 'utf8').replace('max: 1000', 'max: 5000')
    writeFileSync(join(folder, 'older.ts'), older)
    await compile('older.ts', 'older.compiled.js')
    const { results, hits, misses } = await inWorkerd("import './older.compiled.js'", [])
    expect(results).toEqual(expected)
    expect(Math.min(hits, misses)).toBeGreaterThan(0)
  })
})

describe('Chromium under a strict policy', () => {
  const POLICY = "default-src 'none'; script-src 'self'"
  const PAGE = '<!doctype html><script type="module" src="/page.js"></script>'
  /** @type {import('playwright-core').Browser} */
  let browser

  beforeAll(async () => {
    browser = await launchChromium()
    const lib = {
      entry: 'page.ts',
      formats: /** @type {['iife']} */ (['iife']),
      name: 'page',
      fileName: () => 'page.js',
    }
    await vite.build({ root: folder, configFile: false, logLevel: 'warn', build: { lib, minify: true } })
  })
  afterAll(() => browser?.close())

  it.each([
    ['by default, after one attempt to generate code', '', 1],
    ['with compile: false, and breaks the policy nowhere', '#quiet', 0],
  ])('finds every function %s', async (_, hash, violations) => {
    const page = await browser.newPage()
    await page.route('**', (route) =>
      route.request().url().endsWith('.js')
        ? route.fulfill({ path: join(folder, 'dist/page.js') })
        : route.fulfill({ body: PAGE, contentType: 'text/html', headers: { 'content-security-policy': POLICY } }),
    )
    await page.goto(`http://localhost/${hash}`)
    const outcome = await page.evaluate('outcome')
    expectAllFound(outcome)
    // The program's own attempt is reported too.
    await expect.poll(() => page.evaluate('violations')).toBe(violations + 1)
  })
})
