import { expect, test } from 'vitest'
import { indent, tokenize } from './tokens'

test('tokens have their kinds, and join up to the text', () => {
  const text = `new User({ "key": 'a // b', v1: t.int().default(-1) }) // done`
  const tokens = tokenize(text)
  expect(tokens.map((token) => token.text).join('')).toBe(text)
  expect(tokens.filter(({ kind }) => kind).map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'keyword new',
    'type User',
    "string 'a // b'",
    'number -1',
    'comment // done',
  ])
})

test('code is indented by its brackets, not by those in its strings', () => {
  expect(indent('f(() => {\n      if (a["{"]) {\nb()\n\n} else {\nc()\n}\n})')).toBe(
    'f(() => {\n  if (a["{"]) {\n    b()\n  } else {\n    c()\n  }\n})',
  )
})
