import { execFileSync } from 'node:child_process'
import { safeFromJson, toJson } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged } from '../../../test/random'
import { complaintsAbout, generated } from './workspace'

const { file, warnings } = generated('shop', '--pydantic', 'shop.models')
const PYTHON_NAMES = { NumberModel: 'Number' }

// Where modelcast's types differ from pydantic's on purpose: an unsafe integer, a secret's mask, and `true` for 1.
const isDeliberate = ({ code, input }) =>
  ['int_parsing_size', 'secret_masked'].includes(code) || (['enum', 'literal_error'].includes(code) && input === true)

test('what is written in Python is named as left behind', () => {
  expect(warnings.match(/(?<=^warning: ).*(?= is not carried over)/gm).sort()).toEqual([
    'Booking.guest (Booking.<lambda>)',
    'Booking.has_room',
    'Booking.made_at (default_factory)',
    'Booking.not_on_a_holiday',
  ])
})

test('the models compile, and pass the checker', () => {
  expect(complaintsAbout(file)).toBe('')
})

test('pydantic and the printed models agree on generated and damaged payloads', async () => {
  const models = await import(file)
  const names = Object.keys(models).filter((name) => typeof models[name] === 'function' && name !== 'PageCategory')
  const cases = names.flatMap((name) =>
    fc.sample(arbitrary(models[name]), { seed: 1, numRuns: 15 }).flatMap((value, seed) => {
      const text = toJson(value, { revealSecrets: true })
      const broken = fc.sample(damaged(JSON.parse(text)), { seed, numRuns: 8 }).map((one) => JSON.stringify(one))
      return [text, ...broken].filter(Boolean).map((one) => [name, one])
    }),
  )
  const input = JSON.stringify(cases.map(([name, text]) => [PYTHON_NAMES[name] ?? name, text]))
  const output = execFileSync('python3', ['-B', '-m', 'shop.judge'], {
    cwd: import.meta.dirname,
    input,
    maxBuffer: Infinity,
  })
  const verdicts = JSON.parse(String(output).trim().split('\n').at(-1))

  const differences = cases.flatMap(([name, text], index) => {
    const { success, issues } = safeFromJson(models[name], text)
    return success === (verdicts[index] !== null) || issues?.every(isDeliberate)
      ? []
      : [`${name}: ${issues ? JSON.stringify(issues[0]) : `only pydantic refuses ${text}`}`]
  })
  const accepted = verdicts.filter(Boolean).length
  console.log(`${names.length} models: ${accepted} payloads accepted, and ${cases.length - accepted} refused`)
  expect(differences).toEqual([])
  expect(Math.min(accepted, cases.length - accepted)).toBeGreaterThan(500)
})
