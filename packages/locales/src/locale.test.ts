import { readFileSync } from 'node:fs'
import { readItems, safeFromJson, t } from 'modelcast'
import { describe, expect, it } from 'vitest'
import * as locales from './index'

const { de, en, es, fr, ja, pt, zh } = locales
const messageOf = (type, input, messages) => type.safeParse(input, { messages }).issues[0].message

const page = readFileSync(new URL('../../../docs/error-codes.md', import.meta.url), 'utf8')
const CODES = [...page.matchAll(/^\| `(\w+)` \|/gm)].map(([, code]) => code)

// Each of these has English in its params, or in a hint.
const WITH_ENGLISH = [
  [t.literal(1, 2, 3), 4],
  [t.enum([1, 2]), 4],
  [t.union([t.object({ k: t.literal(1) }), t.object({ k: t.literal(2) })], { discriminator: 'k' }), { k: 3 }],
  [t.object({ count: t.int() }), { cuont: 1 }],
  [t.int().check(() => false, { code: 'own' }), 1],
  [t.never(), 1],
  ...['x', '2032-02-30', '2032-01-01T25:00'].flatMap((text) =>
    [t.datetime(), t.date(), t.time(), t.instant(), t.duration()].map((type) => [type, text]),
  ),
  ...['a', '@a.com', 'a@', 'a@b', 'a b@example.com'].map((text) => [t.email(), text]),
  ...['a', 'http://', 'ftp://example.com'].map((text) => [t.httpUrl(), text]),
]
const ENGLISH = /\b(expected|but|the|it|is|not|has|or|such|meant|value|enter|choose)\b/i

describe.each(Object.entries(locales))('%s', (name, locale) => {
  it('has a message for each documented code, and for no other', () => {
    expect(Object.keys(locale).sort()).toEqual([...new Set(CODES)].sort())
  })

  it('has one for an issue that lacks its params', () => {
    for (const [code, message] of Object.entries(locale)) {
      const text = typeof message === 'string' ? message : message({ code, path: [], message: '', params: {} })
      expect(text, code).toMatch(/^(?!.*(undefined|NaN)).+/)
    }
  })

  it.skipIf(name === 'en')('leaves no English', () => {
    for (const [type, input] of WITH_ENGLISH) expect(messageOf(type, input, locale)).not.toMatch(ENGLISH)
    expect(safeFromJson(t.int(), '{', { messages: locale }).issues[0].message).not.toMatch(ENGLISH)
  })
})

describe('a message', () => {
  it('quotes no secret', () => {
    expect(messageOf(t.secret(t.literal('hunter2')), 'x', en)).toBe('This value is not valid')
  })

  it("reaches a stream's broken line", async () => {
    for await (const row of readItems(t.int(), ['1x'], { format: 'ndjson', messages: de })) {
      expect(row.issues[0].message).toBe('Prüfen Sie das JSON in Zeile 1, Spalte 2')
    }
    expect.assertions(1)
  })

  it.each([
    [en, t.int(), 'x', 'Enter a whole number'],
    [en, t.string({ minLength: 1 }), '', 'Enter at least 1 character'],
    [en, t.string({ minLength: 1000 }), '', 'Enter at least 1,000 characters'],
    [de, t.array(t.int(), { minLength: 1 }), [], 'Geben Sie mindestens 1 Eintrag an'],
    [de, t.array(t.int(), { minLength: 2 }), [], 'Geben Sie mindestens 2 Einträge an'],
    [fr, t.array(t.int(), { maxLength: 0 }), [1], 'Indiquez au plus 0 élément'],
    [de, t.enum(['a, b', 'or', 'c']), 'x', 'Wählen Sie a, b, or oder c'],
    [es, t.literal('siete', 'ocho'), 'x', 'Elige siete u ocho'],
    [zh, t.literal(1, 2, 3), 4, '请选择1、2或3'],
    [en, t.literal(true), false, 'Tick this box to go on'],
    [de, t.number({ min: 0.5 }), 0, 'Geben Sie mindestens 0.5 ein'],
    [de, t.date({ min: '2032-06-21' }), '2032-01-01', 'Wählen Sie 21. Juni 2032 oder später'],
    [ja, t.time({ lt: '12:00' }), '13:00', '12:00:00より前を指定してください'],
    [
      en,
      t.datetime({ max: new Date(0) }),
      '2032-01-01',
      expect.stringMatching(/^Choose January 1, 1970.* UTC or earlier/),
    ],
    [pt, t.date(), '2032-02-30', 'Essa data não existe'],
    [en, t.datetime(), '2032-01-01T25:00', 'There is no such time of day'],
    [en, t.email(), 'ada', 'Include an @ in the email address'],
    [en, t.email(), 'ada@example', 'Check the part of the email address after the @'],
    [en, t.email(), '@example.com', 'Enter an email address, such as name@example.com'],
    [en, t.url(), 'example.com', 'Start the address with https:// or the like'],
    [en, t.ulid(), 'x', 'Enter a value in ULID format'],
    [en, t.file(), 'x', 'Choose a file'],
    [en, t.file({ maxSize: 1099 }), new File(['x'.repeat(1100)], 'a'), 'Choose a file of at most 1 kB'],
    [en, t.file({ minSize: 2 ** 20 }), new File([], 'a'), 'Choose a file of at least 1.1 MB'],
    [de, t.int().check(() => 'Mine'), 1, 'Mine'],
  ])('fits its issue (%#)', (locale, type, input, message) => {
    expect(messageOf(type, input, locale)).toEqual(message)
  })
})
