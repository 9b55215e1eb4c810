import { Model, RootModel, t, ValidationError } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { fromJson, safeFromJson, toJson, toJsonValue } from '../index'

class Note extends Model({ text: t.string(), stars: t.int().default(0) }) {}
const NOTE = '{\n  "text": "é😀",\n  "stars": 3\n}\n'

const utf16 = (text, isBigEndian = false) => {
  const bytes = Buffer.from(text, 'utf16le')
  return isBigEndian ? bytes.swap16() : bytes
}
const issueOf = (input, options?) => safeFromJson(Note, input, options).issues?.[0]

describe('a file as people save it', () => {
  it.each([
    ['text', NOTE],
    ['text with a byte order mark', `\ufeff${NOTE}`],
    ['CRLF', NOTE.replaceAll('\n', '\r\n')],
    ['UTF-8', Buffer.from(NOTE)],
    ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${NOTE}`)],
    ['an ArrayBuffer', new TextEncoder().encode(NOTE).buffer],
    ['a view of a larger buffer', Buffer.from(`xx${NOTE}xx`).subarray(2, -2)],
    ['UTF-16LE', utf16(`\ufeff${NOTE}`)],
    ['UTF-16BE', utf16(`\ufeff${NOTE}`, true)],
    ['UTF-16LE without a mark', utf16(NOTE)],
    ['UTF-16BE without a mark', utf16(NOTE, true)],
  ])('is read from %s', (_, input) => {
    expect(fromJson(Note, input)).toStrictEqual(new Note({ text: 'é😀', stars: 3 }))
  })
})

describe('what is not JSON', () => {
  it.each([
    ['{"text": "a",\n}', 1, 13, 'trailing comma'],
    ['[1,\r\n2,\r\n]', 2, 2, 'trailing comma'],
    ['{\n  // note\n}', 2, 3, 'comment'],
    ['{"a": 1 /* note */}', 1, 9, 'comment'],
    ['{} # note', 1, 4, 'comment'],
    ["{'text': 1}", 1, 2, 'single quotes'],
    ['{"text": \'a\'}', 1, 10, 'single quotes'],
    ['{“text”: 1}', 1, 2, 'curly quotes'],
    ['```json\n{}\n```', 1, 1, 'code fence'],
    ['{text: 1}', 1, 2, 'key in double quotes'],
    ['{"😀": NaN}', 1, 7, 'NaN'],
    ['[-Infinity]', 1, 2, 'Infinity'],
    ['[undefined]', 1, 2, 'undefined'],
    ['[None]', 1, 2, 'lower case'],
    ['[007]', 1, 3, 'leading zero'],
    ['[.5]', 1, 2, 'starts with a digit'],
    ['[1.]', 1, 4, 'malformed'],
    ['[0x1f]', 1, 3, 'malformed'],
    ['{"text": "a', 1, 12, 'cut off'],
    ['{"text": tr', 1, 12, 'cut off'],
    ['{"text": "\\u00', 1, 15, 'cut off'],
    ['{"text": "a"\r', 2, 1, 'cut off'],
    ['', 1, 1, 'empty'],
    [' \n', 2, 1, 'empty'],
    ['{}\n{}', 2, 1, 'second document'],
    ['{}}', 1, 3, 'more text'],
    ['{"a" 1}', 1, 6, 'colon'],
    ['{"a": 1\n"b": 2}', 2, 1, 'comma or }'],
    ['["C:\\Users"]', 1, 5, 'escape'],
    ['["a\nb"]', 1, 4, 'line break'],
    ['["a\tb"]', 1, 4, 'control character'],
    ['[1,\u00a02]', 1, 4, 'non-breaking'],
    ['<!doctype html>', 1, 1, 'HTML'],
    ['{\0"\0', 1, 2, 'UTF-16'],
    [Buffer.from('{\n"text": "caf\xe9"}', 'latin1'), 2, 13, 'not UTF-8'],
    [Buffer.concat([Buffer.from(`["\ufffd${'é'.repeat(70_000)}`), Buffer.from([0xff])]), 1, 70_004, 'not UTF-8'],
    [Buffer.from('["é').subarray(0, -1), 1, 3, 'not UTF-8'],
    [utf16('\ufeff["\ud800"]'), 1, 3, 'not UTF-16'],
    [new Uint8Array([0xff, 0xfe, 0, 0, 49, 0, 0, 0]), 1, 1, 'UTF-32'],
  ])('gets its place and cause: %#', (input, line, column, cause) => {
    const issue = issueOf(input)
    expect(issue).toMatchObject({ code: 'json_invalid', path: [], params: { line, column } })
    expect(issue.message).toContain(`line ${line}, column ${column}`)
    expect(issue.message).toContain(cause)
  })

  it("is worded by the model's messages", () => {
    const Worded = Note.extend({}, { messages: { json_invalid: ({ params }) => `Ligne ${params.line}` } })
    expect(safeFromJson(Worded, '{').issues?.[0].message).toBe('Ligne 1')
  })

  it('is never quoted', () => {
    const { error } = safeFromJson(Note, '{"text": hunter2}')
    expect(JSON.stringify([error.message, error.issues, error.cause])).not.toContain('hunter2')
  })

  it('is thrown as a ValidationError', () => {
    expect(() => fromJson(Note, '{')).toThrow(ValidationError)
    expect(issueOf({ text: 'a' }).code).toBe('json_type')
  })
})

describe('the limits', () => {
  it('count bytes, for text too', () => {
    const text = '{"text":"é😀"}'
    const maxBytes = Buffer.byteLength(text)
    for (const input of [text, Buffer.from(text)]) {
      expect(issueOf(input, { maxBytes })).toBeUndefined()
      expect(issueOf(input, { maxBytes: maxBytes - 1 })).toMatchObject({
        code: 'json_too_large',
        params: { maxBytes: maxBytes - 1 },
      })
    }
  })

  it('hold for deep nesting, which is no fault in a key that is not read', () => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000)
    const Nested = t.array(t.lazy(() => Nested))
    expect(safeFromJson(Nested, deep).issues?.map(({ code }) => code)).toEqual(['recursion_loop'])
    expect(fromJson(Note, `{"text":"a","other":${deep}}`).text).toBe('a')
    expect(issueOf('['.repeat(50_000)).code).toBe('json_invalid')
  })

  it('hold for the digits of a number', () => {
    expect(safeFromJson(t.bigint(), '9'.repeat(4301)).issues?.[0].code).toBe('int_parsing_size')
    expect(safeFromJson(t.bigint(), '1e999999999').issues?.[0].code).toBe('int_parsing_size')
  })
})

describe('the reader', () => {
  it.each([
    ['the last of a repeated key', '{"text":1,"stars":1,"text":"a"}', { text: 'a', stars: 1 }],
    ['a key with an escape', '{"te\\u0078t":"a"}', { text: 'a', stars: 0 }],
    ['keys that start like its own', '{"tex":1,"texts":2,"text":"a","":3}', { text: 'a', stars: 0 }],
    ['-0', '{"text":"","stars":-0}', { text: '', stars: -0 }],
    ['no prototype', '{"__proto__":{"stars":5},"text":"a"}', { text: 'a', stars: 0 }],
  ])('takes %s', (_, text, expected) => {
    expect({ ...fromJson(Note.meta({}), text) }).toStrictEqual(expected)
  })

  it('runs no callback for text that turns out invalid, and each once for unusual text', () => {
    const seen = []
    const Checked = t.array(t.object({ n: t.int().check((n) => seen.push(n) > 0) }))
    safeFromJson(Checked, '[{"n":1},{"n":2},]')
    expect(seen).toEqual([])
    fromJson(Checked, '[{"n":1},{"n":9,"n":2},{"\\u006e":3}]')
    expect(seen).toEqual([1, 2, 3])
  })

  it('follows the options that change which keys are read', () => {
    class Aliased extends Model({ text: t.string().alias('body') }) {}
    expect(fromJson(Aliased, '{"text":"a"}', { byAlias: false }).text).toBe('a')
    expect(issueOf('{"text":"a","other":1}', { extra: 'forbid' }).code).toBe('extra_forbidden')
  })

  it('holds a strict parse to the JSON types of the schema', () => {
    class Event extends Model({ at: t.datetime(), tags: t.set(t.int()) }) {}
    expect(fromJson(Event, '{"at":"2032-06-21T12:00:00Z","tags":[1]}', { strict: true }).tags).toEqual(new Set([1]))
    const { issues } = safeFromJson(Event, '{"at":1700000000,"tags":["1"]}', { strict: true })
    expect(issues.map(({ code }) => code)).toEqual(['datetime_type', 'int_type'])
  })
})

describe('a long number', () => {
  const [A, B] = [9_007_199_254_740_993n, 9_007_199_254_740_992n]
  const Row = t.object({ id: t.bigint() })

  it.each([
    ['alone', t.bigint(), `${A}`, A],
    ['with an exponent', t.bigint(), '1.5e400', 15n * 10n ** 399n],
    ['beside one that rounds to the same double', t.array(t.bigint()), `[${A},${B},${A}]`, [A, B, A]],
    [
      'in a tuple, a set and a record',
      t.tuple([t.set(t.bigint()), t.record(t.bigint())]),
      `[[${A},${B}],{"a":${A}}]`,
      [new Set([A, B]), { a: A }],
    ],
    ['under a repeated key', Row, `{"id":${B},"id":${A}}`, { id: A }],
    ['after a string that looks like one', Row, `{"a":"\\"${B}\\\\","id":${A}}`, { id: A }],
    ['in a union', t.array(t.union([t.int(), t.bigint()])), `[1,${A}]`, [1, A]],
    ['in JSON inside JSON', t.array(t.json(Row)), `["{\\"id\\":${A}}"]`, [{ id: A }]],
    [
      'past hooks that copy their input',
      t.array(Row.before((row) => ({ ...row }))),
      `[{"id":${A}},{"id":${A + 10n}}]`,
      [{ id: A }, { id: A + 10n }],
    ],
    ['past a hook that moves it', Row.before((row) => ({ id: row.key })), `{"key":${A}}`, { id: A }],
    ['in a long list', t.array(t.bigint()), `[${Array(600).fill(A)}]`, Array(600).fill(A)],
  ])('keeps every digit %s', (_, type, text, expected) => {
    for (let uses = 0; uses < 20; uses++) expect(fromJson(type, text)).toEqual(expected)
  })

  it.each([
    ['renames a key', Row.before((row) => ({ id: row.b })), `{"id":${A},"b":${B}}`],
    ['drops an item', t.array(t.bigint()).before((ids) => ids.slice(1)), `[${A},${B}]`],
    ['shifts in place', t.array(t.bigint()).before((ids) => ids.shift() && ids), `[${A},${B}]`],
    [
      'reverses a part in place',
      t.record(t.array(t.bigint())).before((all) => all.ids.reverse() && all),
      `{"ids":[${A},${B}]}`,
    ],
    ['copies its input', t.array(Row.before((row) => ({ ...row }))), `[{"id":${A}},{"id":${B}}]`],
  ])('is refused, not guessed, where another rounds to the same double and a hook %s', (_, type, text) => {
    expect(safeFromJson(type, text).issues?.[0].code).toBe('int_parsing_size')
  })

  it('becomes a string with every digit, or is refused', () => {
    const Ids = t.object({ id: t.string(), more: t.json(t.array(t.string())) }, { coerceNumbersToString: true })
    for (let uses = 0; uses < 20; uses++)
      expect(fromJson(Ids, `{"id":${A},"more":"[1.5,${A}]"}`)).toEqual({ id: `${A}`, more: ['1.5', `${A}`] })
    expect(Ids.safeParse({ id: Number(A), more: '[]' }).issues?.[0].code).toBe('int_parsing_size')
  })

  it('is still too large for an int, and rounded for a number', () => {
    const Both = t.object({ int: t.int().optional(), number: t.number(), id: t.bigint().optional() })
    expect(safeFromJson(Both, `{"int":${A},"number":1}`).issues[0].code).toBe('int_parsing_size')
    expect(fromJson(Both, `{"number":${A}}`).number).toBe(Number(A))
  })

  it('goes out as a number on request, which a plain value cannot hold', () => {
    class Ids extends RootModel(t.object({ ids: t.array(t.bigint()), inner: t.json(Row), none: t.array(t.int()) }), {
      json: { bigint: 'number' },
    }) {}
    const text = `{"ids":[1,${A}],"inner":"{\\"id\\":${A}}","none":[]}`
    const ids = fromJson(Ids, text)
    expect(toJson(ids)).toBe(text)
    expect(toJson(ids, { indent: '\t' })).toBe(
      JSON.stringify(JSON.parse(text), undefined, '\t').replace(`${B}`, `${A}`),
    )
    expect(() => toJsonValue(ids)).toThrow('ids[1]: a number cannot hold this bigint')
  })
})

describe('another JSON engine', () => {
  const json = { parse: (text) => ({ text: text.toUpperCase() }), stringify: (tree) => `text=${tree.text}` }

  it("is taken from the model's config or from the call", () => {
    class Loud extends Note.extend({}, { json }) {}
    expect(toJson(fromJson(Loud, 'abc'))).toBe('text=ABC')
    expect(toJson(fromJson(Note, 'abc', { json }), { json })).toBe('text=ABC')
  })

  it('has its errors turned into issues', () => {
    const parse = () => {
      throw new Error('secret text')
    }
    expect(issueOf('{}', { json: { parse } })).toMatchObject({
      code: 'json_invalid',
      message: 'The JSON engine refused the text',
    })
  })
})
