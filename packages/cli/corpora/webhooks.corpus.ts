import { createRequire } from 'node:module'
import { toPascal } from '@modelcast/core'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { loadSamples } from '../../../apps/examples/src/webhooks/samples'
import { complaintsAbout, generated } from './workspace'

const require = createRequire(import.meta.url)
const source = require.resolve('@octokit/webhooks-schemas/schema.json')
const { file } = generated('webhooks', source)

test("the models of GitHub's webhook schema compile, and pass the checker", () => {
  expect(complaintsAbout(file)).toBe('')
})

test('they parse each payload of `npm start` that the schema allows', async () => {
  const models = await import(file)
  const ajv = new Ajv({ strict: false, validateFormats: false, inlineRefs: false }).addSchema(
    { definitions: require(source).definitions },
    'hooks',
  )
  const samples = loadSamples()
  // The first example of each event is older than the schema, and lacks keys that it requires.
  const allowed = samples.map(({ event, payload }) =>
    ajv.validate(`hooks#/definitions/${event === 'push' ? 'push$event' : `${event}_event`}`, payload),
  )
  expect(samples.map(({ event, payload }) => models[`${toPascal(event)}Event`].safeParse(payload).success)).toEqual(
    allowed,
  )
  console.log(`${allowed.filter(Boolean).length} of ${samples.length} payloads`)
  expect(allowed.filter(Boolean).length).toBeGreaterThan(60)
})
