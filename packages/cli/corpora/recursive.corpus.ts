import { expect, test } from 'vitest'
import { complaintsAbout, generated } from './workspace'

// The compiler gives up on a class or constant whose type needs itself, and only some ways of printing a cycle avoid that.
test('every sort of cycle compiles, and passes the checker', () => {
  const files = [generated('recursive', 'recursive.json'), generated('recursive-exact', 'recursive.json', '--exact')]
  expect(complaintsAbout(...files.map(({ file }) => file))).toBe('')
})
