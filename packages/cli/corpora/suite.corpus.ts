import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromJsonSchema, JsonSchemaError } from '@modelcast/json-schema'
import { expect, test } from 'vitest'

const SUITE = join(import.meta.dirname, '../../../../shared/json-schema-suite')

const filesIn = (folder) =>
  readdirSync(join(SUITE, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .map((name) => [name, JSON.parse(readFileSync(join(SUITE, folder, name), 'utf8'))])

test('no test of the JSON Schema suite is wrong, and few are refused', () => {
  const refs = Object.fromEntries(filesIn('remotes').map(([name, schema]) => [`http://localhost:1234/${name}`, schema]))
  const [right, wrong, refused] = [[], [], []]
  for (const [file, groups] of filesIn('tests')) {
    for (const { description, schema, tests } of groups) {
      try {
        // That file holds that a format is only an annotation.
        const type = fromJsonSchema(schema, { refs, formats: file.endsWith('format.json') ? 'ignore' : 'check' })
        for (const { data, valid, description: name } of tests) {
          const result = type.safeParse(data)
          ;(result.success === valid ? right : wrong).push(`${file}: ${description}: ${name}`)
          if (result.success) expect(result.data).toEqual(data)
        }
      } catch (error) {
        if (!(error instanceof JsonSchemaError)) throw new Error(`${file}: ${description}`, { cause: error })
        refused.push(...tests.map(() => `${file}: ${error.message}`))
      }
    }
  }
  console.log(`${right.length} right, ${wrong.length} wrong, ${refused.length} refused:`, [...new Set(refused)])
  expect(wrong).toEqual([])
  expect(right.length / (right.length + refused.length)).toBeGreaterThan(0.99)
})
