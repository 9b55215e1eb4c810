import { Model, safeFromJson, t } from 'modelcast'
import { expect, test } from 'vitest'
import { locatorFor } from './locate'

class Line extends Model({ sku: t.string() }, { extra: 'forbid' }) {}

const Order = t.object({
  id: t.int().alias('order_id').optional(),
  line: Line.optional(),
  lines: t.array(Line, { maxLength: 2 }).optional(),
  counts: t.record(t.int()).optional(),
  inner: t.json(t.array(t.int())).optional(),
})

/** The text, with the place of its first issue between « and ». */
function marked(text: string) {
  const result = safeFromJson(Order, text, { locate: true })
  const issue = result.success ? expect.unreachable() : result.issues[0]
  const { startLineNumber, startColumn, endLineNumber, endColumn } = locatorFor(text)(issue)
  const lines = text.replace('\ufeff', '').split(/(?<=\n)/)
  const offset = (line: number, column: number) => lines.slice(0, line - 1).join('').length + column - 1
  const [start, end] = [offset(startLineNumber, startColumn), offset(endLineNumber, endColumn)]
  const shown = lines.join('')
  return `${text.startsWith('\ufeff') ? '\ufeff' : ''}${shown.slice(0, start)}«${shown.slice(start, end)}»${shown.slice(end)}`
}

test.each([
  ['a value, under its alias', '{"order_id": «"x"»}'],
  ['an item', '{"lines": [{"sku": "a"},\n {"sku": «1»}]}'],
  ['an unknown key', '{"line": {"sku": "a", «"size"»: 1}}'],
  ['a missing field, at its object’s key', '{«"line"»: {}}'],
  ['a missing field of an item, at the brace', '{"lines": [«{»}]}'],
  ['a short container, whole', '{"order_id": «[1, 2]»}'],
  ['a long container, at its key', '{«"order_id"»: [1,\n2]}'],
  ['the root', '«"text"»'],
  ['the last of two equal keys', '{"order_id": 1, "order_id": «"x"»}'],
  ['a key with escapes', '{"counts": {"a\\u0062\\"": «"x"»}}'],
  ['a key that looks like an index', '{"counts": {"1": 1, "0": «"x"»}}'],
  ['a key named __proto__', '{"counts": {"__proto__": «"x"»}}'],
  ['JSON inside a string', '{"inner": «"[1, []]"»}'],
  ['after an emoji', '{"😀": 1, "order_id": «"x"»}'],
  ['with CRLF', '{\r\n"a": 1,\r\n"order_id": «"x"»\r\n}'],
  ['with a byte order mark', '\ufeff{"order_id": «"x"»}'],
  ['bad JSON', '{\n  "order_id": 1,\n  «o»ops\n}'],
  ['bad JSON after an emoji', '{"😀": «o»ops}'],
])('places %s', (_, expected) => {
  expect(marked(expected.replace(/[«»]/g, ''))).toBe(expected)
})

test('text nested too deeply to walk has one character underlined', () => {
  const locate = locatorFor('['.repeat(100_000))
  expect(locate({ code: 'recursion_loop', position: { line: 1, column: 257, offset: 256 } })).toMatchObject({
    startLineNumber: 1,
    startColumn: 257,
    endColumn: 258,
  })
})
