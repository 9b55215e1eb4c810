import { HashMap, Model, Secret, t } from 'modelcast'
import { expect, test } from 'vitest'
import { inspect } from './inspect'

class Point extends Model({ x: t.int() }, { frozen: true }) {}

const cycle: unknown[] = []
cycle.push(cycle)

test.each([
  [new Point({ x: 1 }), 'Point { x: 1 }'],
  [{ 'a b': [1n, -0, undefined, null], c: {} }, '{ "a b": [1n, -0, undefined, null], c: {} }'],
  [new Date(0), 'Date("1970-01-01T00:00:00.000Z")'],
  [new Secret('hunter2'), 'Secret(**********)'],
  [new Set(['a']), 'Set ["a"]'],
  [new Map([[1, 2]]), 'Map { 1 => 2 }'],
  [new HashMap([[new Point({ x: 1 }), 2]]), 'HashMap { Point { x: 1 } => 2 }'],
  [new Uint8Array([1, 2]), 'Uint8Array [1, 2]'],
  [t.decimal().parse('1.5'), 'Decimal("1.5")'],
  [t.date().parse('2032-06-21'), 'Temporal.PlainDate("2032-06-21")'],
  [new URL('https://example.com'), 'URL("https://example.com/")'],
  [new File(['ab'], 'a.txt', { type: 'text/plain' }), 'File("a.txt", "text/plain", 2 bytes)'],
  [new RangeError('no'), 'RangeError: no'],
  [cycle, '[[circular]]'],
  [{ a: ['x'.repeat(70)] }, `{\n  a: [\n    "${'x'.repeat(70)}",\n  ],\n}`],
])('prints %#', (value, text) => {
  expect(inspect(value)).toBe(text)
})

test('a value that is shared many times over is cut short', () => {
  let value: unknown = 1
  for (let depth = 0; depth < 60; depth++) value = [value, value]
  expect(inspect(value)).toContain('…')
})
