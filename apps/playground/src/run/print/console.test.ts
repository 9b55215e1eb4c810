import { expect, test } from 'vitest'
import { MAX_LOG_LINES } from '../../sandbox/limits'
import { capturingConsole } from './console'

function printed(use) {
  const lines: string[] = []
  use(capturingConsole(({ text, depth }) => lines.push('>'.repeat(depth) + text)))
  return lines
}

test.each([
  [['%s is %d, not %f', 'Ada', 36.9, '1.5x'], 'Ada is 36, not 1.5'],
  [['%o and %O', 'a', { b: 1 }, 'more'], '"a" and { b: 1 } more'],
  [['%cloud', 'color: red'], 'loud'],
  [['%s %s 100%% %x', '%s'], '%s %s 100% %x'],
  [['%d', Symbol('a')], 'NaN'],
  [['100%% %s'], '100%% %s'],
  [[1, '%s', 'a'], '1 %s a'],
])('log(%j)', (values, text) => {
  expect(printed((console) => console.log(...values))).toEqual([text])
})

test('groups, counters and timers', () => {
  const lines = printed((console) => {
    console.groupEnd()
    console.group('outer')
    console.count()
    console.groupCollapsed()
    console.count()
    console.groupEnd()
    console.groupEnd()
    console.countReset()
    console.count()
    console.time('%s')
    console.timeEnd('%s')
    console.timeEnd('%s')
  })
  expect(lines).toEqual([
    'outer',
    '>default: 1',
    '>console.group',
    '>>default: 2',
    'default: 1',
    expect.stringMatching(/^%s: [\d.]+ ms$/),
    "Timer '%s' does not exist",
  ])
})

test('a table has a column for each key', () => {
  expect(printed((console) => console.table([{ a: 1 }, { a: 100, b: 'x' }]))).toEqual([
    '(index)  a    b\n0        1\n1        100  "x"',
  ])
})

test('the console stops at its limit, and says so', () => {
  const lines: string[] = []
  const { log } = capturingConsole(({ text }) => lines.push(text))
  for (let line = 0; line < 2 * MAX_LOG_LINES; line++) log('line', line, ['a'])
  expect(lines).toHaveLength(MAX_LOG_LINES + 1)
  expect([lines[0], lines.at(-1)]).toEqual(['line 0 ["a"]', 'Only the first 500 lines are shown.'])
})
