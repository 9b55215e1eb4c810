import { expect, test } from 'vitest'
import { project } from '../../test/project'

const API = `openapi: 3.0.3
components:
  schemas:
    Order:
      type: object
      required: [placed_by]
      properties:
        placed_by: { $ref: 'parts/user.json' }
`
const USER = '\ufeff{ "type": "object", "properties": { "id": { "type": "integer" } } }'

test('it writes a file from YAML and the files that it refers to, and --check says when that is out of date', async () => {
  const { run, read } = project({ 'api.yaml': API, 'parts/user.json': USER, 'old.ts': '' })
  const generate = (...flags) => run(['generate', 'api.yaml', ...flags])
  expect(await generate('--out', 'models.ts')).toEqual({ code: 0, stdout: '', stderr: '' })
  expect(read('models.ts')).toMatch(/class User extends[\s\S]*placedBy: User,/)

  const [current, stale] = await Promise.all(['models.ts', 'old.ts'].map((file) => generate('--out', file, '--check')))
  expect([current.code, stale.code, read('old.ts')]).toEqual([0, 1, ''])
  expect(stale.stderr).toContain('old.ts is out of date')
})

test.each([
  [API, '#/components/schemas/Order/properties/placed_by/$ref: "parts/user.json" is in a document that was not given'],
  ['a: [', 'Cannot read api.yaml'],
  ['openapi: 3.1.0', 'api.yaml has no schema'],
])('a run that fails says why, and leaves the file as it was: %#', async (document, message) => {
  const { run, read, list } = project({ 'api.yaml': document, 'models.ts': 'kept' })
  const { code, stderr } = await run(['generate', 'api.yaml', '--out', 'models.ts'])
  expect([code, read('models.ts'), list()]).toEqual([2, 'kept', ['api.yaml', 'models.ts']])
  expect(stderr).toContain(message)
})
