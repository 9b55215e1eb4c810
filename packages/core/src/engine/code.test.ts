import { describe, expect, it } from 'vitest'
import { commas, either, join, js, link, nameOf } from './code'

const bodyOf = (code) => link(code).source.split('\n').slice(2).join('\n')

describe('the js tag', () => {
  it.each([
    ['"; alert(1); "', '"\\"; alert(1); \\""'],
    ['a\nb`', '"a\\nb`"'],
    [1.5, '1.5'],
    [-1, '(-1)'],
    [-0, '(-0)'],
    [true, 'true'],
    [null, 'null'],
  ])('writes %o as a literal', (value, source) => {
    expect([bodyOf(js`${value}`), link(js`${value}`).refs]).toEqual([source, []])
  })

  it.each([[undefined], [NaN], [1n], [Symbol('x')], [['a']], [{ toString: () => 'alert(1)' }], [() => 'alert(1)']])(
    'passes %o by reference, once however often it is used',
    (value) => {
      const code = js`${value} === ${value}`
      expect(link(code).refs).toEqual([value])
      expect(bodyOf(code)).toMatch(/^(\$\w*) === \1$/)
    },
  )

  it("lets nothing of a function's name become code", () => {
    const named = Object.defineProperty(() => {}, 'name', { value: '] = refs; alert(1); var [' })
    expect(link(js`${named}`, nameOf).source).not.toMatch(/alert\(/)
  })

  it('names a reference by its position alone, unless it is asked for hints', () => {
    const [code, minified] = [function isValid() {}, function a() {}].map((test) => js`${test}(${Symbol(test.name)})`)
    expect(link(code).source).toBe(link(minified).source)
    expect(link(code, nameOf).source).toContain('$isValid_0($isValid_1)')
  })

  it('links code for either platform', () => {
    const code = js`text${either(js`[${0}]`, js`.at(${0})`)}`
    expect(bodyOf(code)).toBe('text[0]')
    expect(link(code, undefined, 'elsewhere').source).toMatch(/\ntext\.at\(0\)$/)
  })

  it('nests code, and leaves out falsy pieces when it joins them', () => {
    expect(bodyOf(js`[${commas([js`1`, false, js`${'a'}`, undefined])}]${join([])}`)).toBe('[1, "a"]')
  })
})
