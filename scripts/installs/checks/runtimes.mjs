import { it } from 'vitest'
import { run } from '../command.mjs'
import { runCorpus } from '../consume.mjs'
import { projectWith } from '../sandbox.mjs'
import { nodeOfVersion, npmTool } from '../tools.mjs'

/** @type {Record<string, () => Promise<[string, ...string[]]>>} */
const RUNTIMES = {
  node20: async () => [await nodeOfVersion(20)],
  node24: async () => [await nodeOfVersion(24)],
  node26: async () => [await nodeOfVersion(26)],
  bun: async () => [await npmTool('bun@1.5.0', 'bun'), '--no-install'],
  deno: async () => [await npmTool('deno@2.9.6', 'deno'), 'run', '--allow-read'],
}

it.each(Object.entries(RUNTIMES))('modelcast passes the corpus on %s', async (_, command) => {
  const [project, runtime] = [await projectWith('modelcast'), await command()]
  await runCorpus(project, runtime)
  for (const entry of ['modelcast', 'modelcast/mini']) await run(project, ...runtime, 'use.mjs', entry)
  await run(project, ...runtime, 'mixed.mjs')
})
