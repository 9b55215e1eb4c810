import { t } from 'modelcast'
import { expect, test } from 'vitest'
import { State } from '../../state/state'
import { readInput } from './read'
import { issuesIn, warningsOn } from './remarks'

/** The issues and warnings, each with the text that it underlines. */
async function remarks(type, input, settings = {}) {
  const state = State.parse({ code: '', input, ...settings })
  const { error, data } = await readInput(type, input, state)
  return [...(error ? issuesIn(type, state, error) : []), ...warningsOn(type, state, data)].map(
    ({ place, ...remark }) => ({
      ...remark,
      at: place && input.split('\n')[place.startLineNumber - 1].slice(place.startColumn - 1, place.endColumn - 1),
      column: place?.startColumn,
    }),
  )
}

const Search = t.object({
  page: t.int(),
  ids: t.array(t.int()).optional(),
  rows: t.array(t.object({ n: t.int() })).optional(),
  near: t.object({ km: t.int() }).optional(),
})

test.each([
  ['query', 'page=x', 'page=x'],
  ['query', '?ids=1&ids=x&ids=3&page=1', 'ids=x'],
  ['query', 'https://example.com/find?page=1&near%5Bkm%5D=x#top', 'near%5Bkm%5D=x'],
  ['query', 'page=1\n&rows[0].n=1\nrows[7][n]=x\n', 'rows[7][n]=x'],
  ['query', 'page=1&rows[].n=x&rows[].n=2', 'rows[].n=x'],
  ['query', 'ids=1', undefined],
  ['form', 'page=', 'page='],
  ['env', 'PAGE=1\nexport NEAR__KM=x # far', 'export NEAR__KM=x # far'],
  ['env', 'page=1\nids=1,x', 'ids=1,x'],
  ['env', '# PAGE=1', undefined],
])('in the format %s, the issue of %j is at %s', async (format, input, at) => {
  expect(await remarks(Search, input, { format })).toMatchObject([{ at }])
})

test.each(['json', 'query', 'env'])('the locale reaches the format %s', async (format) => {
  const [{ message }] = await remarks(Search, format === 'json' ? '{"page":"x"}' : 'page=x', { format, locale: 'de' })
  expect(message).toContain('ganze Zahl')
})

test.each([
  [t.number(), '9007199254740993', /became 9007199254740992, .*t\.bigint\(\), or turn on exactNumbers/],
  [t.number(), '"9007199254740993"', /became 9007199254740992/],
  [t.unknown(), '[{"a": -1e400}]', /became -Infinity, .*t\.decimal\(\)/],
  [t.object({}, { extra: 'allow' }), '{"a": 1e-400}', /became 0, /],
  [t.map(t.string(), t.set(t.number())), '{"a": [0.12345678901234567891]}', /t\.decimal\(\)/],
])('a number that was rounded gets a warning (%#)', async (type, input, message) => {
  expect(await remarks(type, input)).toMatchObject([{ code: 'rounded', message: expect.stringMatching(message) }])
})

test.each([
  [t.bigint(), '9007199254740993'],
  [t.decimal(), '1e400'],
  [t.string(), '"9007199254740993"'],
  [t.object({}), '{"ignored": 9007199254740993}'],
  [t.array(t.number()), '[9007199254740992, 0.30000000000000004, 1e300, 1.50000000000000000]'],
])('a number that was kept gets none (%#)', async (type, input) => {
  expect(await remarks(type, input)).toEqual([])
})

test('of two fields with the same digits, the one that rounds them is underlined', async () => {
  const type = t.object({ id: t.bigint(), userId: t.number().alias('user_id') })
  const found = await remarks(type, '{"id":9007199254740993,"user_id":9007199254740993}')
  expect(found).toMatchObject([{ path: 'userId', column: 34 }])
})

test('JSON in another format, and a check that .env cannot wait for, each get a warning', async () => {
  const type = t.object({
    a: t
      .int()
      .checkAsync(async () => false)
      .optional(),
  })
  expect(await remarks(type, '{"a": 1}', { format: 'query' })).toMatchObject([{ code: 'format' }])
  expect(await remarks(type, 'A=1', { format: 'env' })).toMatchObject([{ code: 'skipped' }])
})
