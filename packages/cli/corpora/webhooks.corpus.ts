import { createRequire } from 'node:module'
import { toPascal } from '@modelcast/core'
import { expect, test } from 'vitest'
import { complaintsAbout, generated } from './workspace'

const require = createRequire(import.meta.url)

test("the models of GitHub's webhook schema compile, and parse the payloads of the examples", async () => {
  const { file } = generated('webhooks', require.resolve('@octokit/webhooks-schemas/schema.json'))
  const models = await import(file)
  const events = require('@octokit/webhooks-examples').filter(({ name }) =>
    ['issues', 'pull_request', 'push'].includes(name),
  )
  const refusals = events.flatMap(({ name, examples }) =>
    examples.flatMap((payload, index) =>
      (models[`${toPascal(name)}Event`].safeParse(payload).issues ?? []).map(
        ({ path, code }) => `${name} ${index} ${path.join('.')} ${code}`,
      ),
    ),
  )
  console.log(
    events.map((e) => e.examples.length),
    refusals.join('\n'),
  )
  expect(events).toHaveLength(3)
  expect(refusals).toEqual([])
  expect(complaintsAbout(file)).toBe('')
})
