import { Dataclass, Model, safeFromJson, t } from 'modelcast'
import { expect, test } from 'vitest'
import { sampleOf } from './sample'

const STRICT = { strict: true, nullAsAbsent: false, emptyAsAbsent: false }

class Awkward extends Model(
  {
    renamed: t.int().alias({ input: 'in', output: 'out' }),
    hidden: t.boolean().exclude(),
    secret: t.secret(t.int()),
    encoded: t.datetime().encode(() => 'never'),
    inner: t.json(t.tuple([t.bigint()], { rest: t.bytes() })),
    byDay: t.map(t.date(), t.set(t.decimal()).nullable()),
    named: t.record(t.union([t.object({ a: t.uuid().alias('A') }), t.unknown()])),
  },
  { extra: 'forbid' },
) {}

test.each([1, 2, 3])('an input is made for a type that cannot read what it writes (seed %i)', (seed) => {
  expect(safeFromJson(Awkward, sampleOf(Awkward, seed, STRICT), { strict: true })).toMatchObject({ success: true })
})

test('values are plain wherever the type allows', () => {
  const type = t.object({
    name: t.string(),
    at: t.datetime(),
    email: t.email(),
    code: t.string({ pattern: /^[A-Z]{2}$/ }),
    large: t.int({ min: 100_000 }),
  })
  expect(JSON.parse(sampleOf(type, 1, STRICT))).toEqual({
    name: expect.stringMatching(/^[a-z]{5,}$/),
    at: expect.stringMatching(/^203\d-\d\d-\d\dT12:00:00Z$/),
    email: expect.stringMatching(/^[a-z]+@example\.com$/),
    code: expect.stringMatching(/^[A-Z]{2}$/),
    large: expect.toSatisfy((large) => large >= 100_000),
  })
})

test('a type for which no input is found says so', () => {
  const type = t.int().before(() => 'not a number')
  expect(() => sampleOf(type, 1, STRICT)).toThrow('refuses the JSON form of its own values')
})

test('an input has the initOnly fields that a dataclass requires, at any depth', () => {
  const Login = Dataclass(
    { name: t.string(), pin: t.secret(t.int({ min: 1000, max: 9999 })).alias('PIN') },
    { initOnly: ['pin'] },
  )
  expect(JSON.parse(sampleOf(t.tuple([Login]), 1, STRICT))).toEqual([
    { name: expect.any(String), PIN: expect.toSatisfy((pin) => pin >= 1000 && pin <= 9999) },
  ])
})
