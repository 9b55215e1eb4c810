import { expect, test } from 'vitest'
import { importModels } from './import-models'

const OPENAPI = `openapi: 3.1.0
info: { title: Pets, version: '1' }
components:
  schemas:
    Pet: { type: object, required: [pet_name], properties: { pet_name: { type: string } } }
    Shop: { type: object, properties: { owner: { type: string, pattern: '(?P<a>' } } }`

const imported = (text: string, only = '') => importModels({ text, only, exact: false })

test('only the chosen schemas of a YAML document are written', async () => {
  const { title, code, skipped } = await imported(OPENAPI, ' Pet, ')
  expect([title, skipped]).toEqual(['Pets', 0])
  expect(code).toContain('export class Pet extends Model(\n  {\n    petName: t.string(),\n')
  expect(code).not.toContain('Shop')
})

test('what is not carried over is counted', async () => {
  expect(await imported(OPENAPI)).toMatchObject({
    skipped: 1,
    code: expect.stringContaining('// Not carried over: #/components/schemas/Shop/properties/owner/pattern'),
  })
})

test.each([
  ['{"type": "object",}', '', 'This is not valid JSON'],
  ['{"$ref": "people.json"}', '', 'nothing is fetched'],
  ['a: [', '', 'This is not valid YAML'],
  ['openapi: 3.1.0', '', 'has no schema'],
  [OPENAPI, 'Cat', 'There is no schema named "Cat"'],
])('a wrong document or name says why (%#)', async (text, only, message) => {
  await expect(imported(text, only)).rejects.toThrow(message)
})
