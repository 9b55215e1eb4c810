import { Model } from '@modelcast/core'
import { safeFromJson, toJsonValue } from '@modelcast/json'
import { jsonSchema } from '@modelcast/json-schema'
import { arbitrary } from '@modelcast/testing'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { CATALOGUE } from '../test/catalogue'
import { t } from '.'

const ajv = addFormats(new Ajv())
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'00019.,:-+eETPSH _/')), { maxLength: 2 })

function edit(text, [position, removed, inserted]) {
  const at = position % (text.length + 1)
  return text.slice(0, at) + inserted + text.slice(at + removed)
}

// A schema cannot say everything: bounds on text, the years from 1, the Luhn check, what a host may be.
const EXACT = /^(time|ip|decimal|ulid|e164|mac|hostname|template)(?!.*bounds)/

describe.each(CATALOGUE)('the schema of %s', (name, type) => {
  const written = arbitrary(type).map((value) => toJsonValue(value, { type }))

  it('describes what is written', () => {
    for (const mode of ['input', 'output']) {
      const isValid = ajv.compile(jsonSchema(type, { mode }))
      expect(fc.sample(written, seeded(40)).filter((json) => !isValid(json))).toEqual([])
    }
  })

  it('agrees with strict JSON', () => {
    const isValid = ajv.compile(jsonSchema(type))
    const nearly = fc.tuple(written, edits).map(([text, changes]) => changes.reduce(edit, text))
    for (const input of [...fc.sample(nearly, seeded(150)), 0, 1e9, true, null, [], {}]) {
      const { success, data, issues } = safeFromJson(type, JSON.stringify(input), { strict: true })
      if (success) expect(isValid(input) || (/url/i.test(name) && new URL(data).href === input), `${input}`).toBe(true)
      else if (EXACT.test(name) && issues[0].code !== 'int_parsing_size') expect(isValid(input), `${input}`).toBe(false)
    }
  })
})

describe('schemas', () => {
  it('give a decimal as text, and take a number too', () => {
    const type = t.decimal({ maxDigits: 5, decimalPlaces: 2, min: 0 })
    const text = { type: 'string', pattern: '^-?(0|[1-9][0-9]{0,2})(\\.[0-9]{1,2}0*)?$' }
    expect(jsonSchema(type, { mode: 'output' })).toMatchObject(text)
    expect(jsonSchema(type).anyOf).toEqual([{ type: 'number', minimum: 0, exclusiveMaximum: 1000 }, text])
  })

  it('give a duration in seconds as a number', () => {
    const Job = Model({ timeout: t.duration({ gt: 'PT0S', max: 'PT1H' }) }, { json: { duration: 'seconds' } })
    expect(jsonSchema(Job).properties.timeout).toMatchObject({ type: 'number', exclusiveMinimum: 0, maximum: 3600 })
  })
})
