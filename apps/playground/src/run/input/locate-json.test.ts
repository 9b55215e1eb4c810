import { Dataclass, Model, safeFromJson, t } from 'modelcast'
import { expect, test } from 'vitest'
import { jsonLocator } from './locate-json'
import { issuesIn } from './remarks'

class Line extends Model({ sku: t.string() }, { extra: 'forbid' }) {}
class Size extends Dataclass({ y: t.int(), x: t.int() }, { positional: ['y', 'x'] }) {}
class Pin extends Dataclass({ x: t.int(), y: t.int(), line: Line.optional() }, { positional: ['x', 'y', 'line'] }) {}

const Order = t.object({
  id: t.int().alias('order_id').optional(),
  line: Line.optional(),
  lines: t.array(Line, { maxLength: 2 }).optional(),
  counts: t.record(t.int()).optional(),
  size: Size.optional(),
  pin: Pin.optional(),
  byId: t.map(t.int(), t.int()).optional(),
  city: t
    .string()
    .optional()
    .alias({ path: ['home', 'city'] }),
  pet: t
    .union([t.object({ kind: t.literal('cat') }), t.object({ kind: t.literal('dog') })], { discriminator: 'kind' })
    .optional(),
  inner: t.json(t.array(t.int())).optional(),
})

/** The text, with the place of its first issue between « and ». */
function marked(text: string) {
  const { error } = safeFromJson(Order, text, { locate: true })
  const [{ place }] = issuesIn(Order, { input: text, format: 'json' }, error)
  const { startLineNumber, startColumn, endLineNumber, endColumn } = place
  const lines = text.split(/(?<=\n)/)
  const offset = (line: number, column: number) => lines.slice(0, line - 1).join('').length + column - 1
  const [start, end] = [offset(startLineNumber, startColumn), offset(endLineNumber, endColumn)]
  return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`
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
  ['a wrong tag', '{"pet": {"name": "Rex",\n"kind": «"wolf"»}}'],
  ['a missing tag, at its object', '{"pet": «{"name": "Rex"}»}'],
  ['a key of a map', '{"byId": {"1": 1, «"x"»: 2}}'],
  ['a value of a map', '{"byId": {"1.0": «"1.5"»}}'],
  ['a positional field', '{"pin": [1, «"x"»]}'],
  ['a field inside a positional one', '{"pin": [1, 2, {"sku": «3»}]}'],
  ['a field whose alias is a path', '{"home": {"city": «1»}}'],
  ['bad JSON', '{\n  "order_id": 1,\n  «o»ops\n}'],
  ['bad JSON after an emoji', '{"😀": «o»ops}'],
])('places %s', (_, expected) => {
  expect(marked(expected.replace(/[«»]/g, ''))).toBe(expected)
})

test('text nested too deeply to walk has one character underlined', () => {
  const locate = jsonLocator('['.repeat(100_000), Order.def)
  expect(locate({ code: 'recursion_loop', position: { line: 1, column: 257, offset: 256 } })).toMatchObject({
    startLineNumber: 1,
    startColumn: 257,
    endColumn: 258,
  })
})
