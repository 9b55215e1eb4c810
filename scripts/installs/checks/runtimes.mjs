import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.mjs'
import { nodeOfVersion, npmTool } from '../tools.mjs'

/** @type {Record<string, () => [string, ...string[]]>} */
const RUNTIMES = {
  node20: () => [nodeOfVersion(20)],
  node24: () => [nodeOfVersion(24)],
  node26: () => [nodeOfVersion(26)],
  bun: () => [npmTool('bun@1.5.0', 'bun'), '--no-install'],
  deno: () => [npmTool('deno@2.9.6', 'deno'), 'run', '--allow-read'],
}

/**
 * Runs the whole corpus on the `modelcast` that a project has installed.
 * @param {string} project
 * @param {[string, ...string[]]} runtime
 */
export function runCorpus(project, runtime) {
  const cases = readFileSync(join(project, 'cases.jsonl'), 'utf8').trimEnd().split('\n').length
  for (const mode of ['compiled', 'closures']) {
    assert.equal(run(project, ...runtime, 'corpus.mjs', mode), `${cases} cases passed\n`)
  }
}

/** @type {import('../sandbox.mjs').Check[]} */
export const runtimeChecks = Object.entries(RUNTIMES).map(([name, command]) => ({
  name: `runtime/${name}`,
  run(sandbox) {
    runCorpus(sandbox.umbrella(), command())
    run(sandbox.umbrella(), ...command(), 'use.mjs', 'modelcast')
    run(sandbox.umbrella(), ...command(), 'mixed.mjs')
  },
}))
