import { Dataclass, Model, safeFromJson, t } from 'modelcast'
import { expect, test } from 'vitest'
import { State } from '../../state/state'
import { readInput } from '../input/read'
import { sampleOf } from './sample'

const reading = (settings = {}) => State.parse({ code: '', input: '', ...settings })
const STRICT = reading({ parse: { strict: true } })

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

test.each([1, 2, 3])('an input is made for a type that cannot read what it writes (seed %i)', async (seed) => {
  expect(safeFromJson(Awkward, await sampleOf(Awkward, seed, STRICT), { strict: true })).toMatchObject({
    success: true,
  })
})

test('values are plain wherever the type allows', async () => {
  const type = t.object({
    name: t.string(),
    at: t.datetime(),
    email: t.email(),
    code: t.string({ pattern: /^[A-Z]{2}$/ }),
    large: t.int({ min: 100_000 }),
  })
  expect(JSON.parse(await sampleOf(type, 1, STRICT))).toEqual({
    name: expect.stringMatching(/^[A-Z][a-z]{4,}$/),
    at: expect.stringMatching(/^203\d-\d\d-\d\dT12:00:00Z$/),
    email: expect.stringMatching(/^[a-z]+@example\.com$/),
    code: expect.stringMatching(/^[A-Z]{2}$/),
    large: expect.toSatisfy((large) => large >= 100_000),
  })
})

test('a type for which no input is found says so', async () => {
  const type = t.int().before(() => 'not a number')
  await expect(sampleOf(type, 1, STRICT)).rejects.toThrow('refused each value that was tried (Expected an integer')
})

test('an input has the initOnly fields that a dataclass requires, at any depth', async () => {
  const Login = Dataclass(
    { name: t.string(), pin: t.secret(t.int({ min: 1000, max: 9999 })).alias('PIN') },
    { initOnly: ['pin'] },
  )
  expect(JSON.parse(await sampleOf(t.tuple([Login]), 1, STRICT))).toEqual([
    { name: expect.any(String), PIN: expect.toSatisfy((pin) => pin >= 1000 && pin <= 9999) },
  ])
})

test.each([
  [t.string({ maxLength: 3 }), /^"[a-z]{3}"$/],
  [t.string({ minLength: 80 }), /^"The kettle is on.{64,}"$/],
  [t.number({ gt: 0, lt: 1 }), /^0\.5$/],
  [t.number({ multipleOf: 0.05, max: -3 }), /^-\d+(\.\d\d?)?$/],
  [t.bigint({ min: 10n ** 20n }), /^"?1\d{20}"?$/],
  [t.decimal(), /^"\d\d?\.50"$/],
  [t.duration(), /^"PT\dH30M"$/],
  [t.time(), /^"09:30:00"$/],
  [t.date(), /^"2032-\d\d-\d\d"$/],
  [t.instant(), /^"2032-.*T12:00:00Z"$/],
  [t.zonedDatetime(), /^"2032-.*T12:00:00Z"$/],
  [t.plainDatetime(), /^"2032-.*T12:00:00"$/],
  [t.httpUrl(), /^"https:..example.com.[a-z]+"$/],
  [t.unknown(), /^"[a-z]+"$/],
  [t.record(t.boolean()), /^{"key1":\w+,"key2":\w+}$/],
  [
    t.object({ city: t.string().alias({ path: ['a', 'b'] }), n: t.literal(1).alias({ path: ['a', 'c'] }) }),
    /^{"a":{"b":"[A-Z][a-z]+","c":1}}$/,
  ],
  [t.codec(t.literal('on'), t.boolean(), { decode: () => true, encode: () => 'on' }), /^"on"$/],
  [t.string().transform((text) => text.length, t.int()), /^"[a-z]+"$/],
  [t.object({ photo: t.file().optional(), old: t.file().nullable() }), /^{"old":null}$/],
  [t.string().checkAsync(async () => false), /^"[a-z]+"$/],
])('the data is easy to read (%#)', async (type, pattern) => {
  expect(JSON.stringify(JSON.parse(await sampleOf(type, 1, reading())))).toMatch(pattern)
})

test('rules and recursion are met', async () => {
  class Stay extends Model({
    password: t.string(),
    confirm: t.string(),
    from: t.datetime(),
    to: t.datetime(),
    next: t.union([t.lazy(() => Stay), t.null()]),
  }).rule((stay) => stay.password === stay.confirm && stay.from < stay.to) {}
  for (const seed of [1, 2, 3]) expect(safeFromJson(Stay, await sampleOf(Stay, seed, STRICT)).issues).toBeUndefined()
})

test('the advice for a check that nothing passes works', async () => {
  const number = t.string().check((text) => text.startsWith('INV-'))
  await expect(sampleOf(t.object({ number }), 1, STRICT)).rejects.toThrow(/^number refused .* \.meta\({ examples/)
  const advised = t.object({ number: number.meta({ examples: ['INV-7'] }) })
  expect(JSON.parse(await sampleOf(advised, 1, STRICT))).toEqual({ number: 'INV-7' })
})

test('a required file is named as the cause', async () => {
  await expect(sampleOf(t.object({ photo: t.file() }), 1, STRICT)).rejects.toThrow('photo takes a File')
})

test.each(['query', 'form', 'env'])('the input for the format %s means what the JSON does', async (format) => {
  const type = t.object({
    note: t.string().meta({ examples: ['a&b=c #1 + 100%'] }),
    port: t.int().alias('PORT'),
    city: t.string().alias({ path: ['home', 'city'] }),
    tags: t.array(t.string()),
    rows: t.array(t.object({ isOpen: t.boolean(), at: t.datetime() })),
  })
  const read = async (reading) => (await readInput(type, await sampleOf(type, 1, reading), reading)).data
  expect(await read(reading({ format, prefix: 'APP_' }))).toEqual(await read(STRICT))
})
