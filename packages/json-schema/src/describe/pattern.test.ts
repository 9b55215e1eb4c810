import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../../../../test/random'
import { schemaPattern } from './pattern'

test.each([
  [/^a\/b$/g, '^a\\/b$'],
  ['^\\d\\-[\\@\\-x]$', '^\\d-[@\\-x]$'],
  [/^x[a-f\d]\w$/i, '^[xX][ABCDEFa-f\\d]\\w$'],
  [/^[^-a-z](?<name>b)$/i, '^[^A-Z\\-a-z](?<name>[bB])$'],
  [/a.[.]/s, 'a[\\s\\S][.]'],
  [/^\p{L}+$/u, '^\\p{L}+$'],
  [{ source: '^re2$', test: () => true }, '^re2$'],
  [/^a$/m, undefined],
  [/é/i, undefined],
  [/(a)\1/i, undefined],
  ['\\-\\p{L}', undefined],
  ['a{', undefined],
])('%s becomes %s', (pattern, expected) => {
  expect(schemaPattern(pattern)).toBe(expected)
})

test('a pattern that is spelt out without flags matches the same texts', () => {
  const pieces = [
    'a',
    'B',
    '.',
    '\\-',
    '\\w',
    '\\W',
    '[a-c]',
    '[^B]',
    '[-a]',
    '[Z-a]',
    '[^^a]',
    '(?:a|c)',
    'b+',
    '^',
    '$',
    '[\\]a]',
  ]
  const regexes = fc
    .tuple(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }), fc.constantFrom('', 'i', 's', 'is'))
    .map(([chosen, flags]) => new RegExp(chosen.join(''), flags))
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aAbBcCz-^]\n'), maxLength: 4 }), { minLength: 20 })
  const property = fc.property(regexes, texts, (regex, all) => {
    const spelt = new RegExp(schemaPattern(regex) as string, 'u')
    expect(all.filter((text) => spelt.test(text))).toEqual(all.filter((text) => regex.test(text)))
  })
  fc.assert(property, seeded(150))
})
