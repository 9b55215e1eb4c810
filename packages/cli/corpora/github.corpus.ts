import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { expect, test } from 'vitest'
import { complaintsAbout, generated, githubDocument, OUT } from './workspace'

const source = githubDocument()

test("the models of GitHub's document compile, and pass the checker", () => {
  const { file, warnings } = generated('github', source)
  expect(warnings).toBe('')
  expect(complaintsAbout(file)).toBe('')
})

/** Each JSON body of a request, a response or a webhook that has examples. */
function bodiesIn(value, document) {
  if (typeof value !== 'object' || value === null) return []
  const body = value.content?.['application/json']
  if (!body?.schema) return Object.values(value).flatMap((inner) => bodiesIn(inner, document))
  const examples = Object.values(body.examples ?? {})
    .map((example) => (example.$ref ? document.components.examples[example.$ref.split('/').at(-1)] : example).value)
    .concat([body.example])
    .filter((example) => example !== undefined)
  return examples.length > 0 ? [{ schema: body.schema, examples }] : []
}

/** Ajv refuses `nullable` with no `type` beside it. GitHub means "or null". */
function forAjv(_, value) {
  if (typeof value?.nullable !== 'boolean' || value.type) return value
  const { nullable, ...schema } = value
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema
}

test("under --exact they agree with Ajv on the document's own examples", async () => {
  const document = JSON.parse(readFileSync(source, 'utf8'))
  const bodies = bodiesIn([document.paths, document['x-webhooks'], document.components.responses], document)
  // Most bodies have a schema with no name, so each gets one.
  const named = Object.fromEntries(bodies.map(({ schema }, index) => [`Body${index}`, schema]))
  const components = { schemas: { ...document.components.schemas, ...named } }
  const withBodies = join(OUT, 'github-bodies.json')
  writeFileSync(withBodies, JSON.stringify({ openapi: document.openapi, components }))
  const models = await import(
    generated('github-exact', withBodies, '--exact', '--only', Object.keys(named).join()).file
  )

  const ajv = addFormats(
    new Ajv({ strict: false, logger: false, validateSchema: false, inlineRefs: false, code: { optimize: false } }),
  )
  ajv.addSchema(JSON.parse(JSON.stringify({ components }), forAjv), 'api')
  const counts = { valid: 0, invalid: 0 }
  const differences = []
  for (const [index, { examples }] of bodies.entries()) {
    const accepts = ajv.getSchema(`api#/components/schemas/Body${index}`)
    const model = models[`Body${index}`]
    // A class cannot take null, so the file says `.nullable()` wherever it uses one.
    const type = named[`Body${index}`].nullable ? model.nullable() : model
    for (const example of examples) {
      const { success, issues } = type.safeParse(example)
      if (success !== accepts(example)) differences.push([`Body${index}`, issues?.[0] ?? accepts.errors[0]])
      counts[success ? 'valid' : 'invalid']++
    }
  }
  console.log(`${counts.valid} valid and ${counts.invalid} invalid examples, of ${bodies.length} bodies`)
  expect(differences).toEqual([])
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(20)
})
