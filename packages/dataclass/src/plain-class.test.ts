import { copy, DefinitionError, equals, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { adapt } from './index'

describe('an instance of a plain class', () => {
  it('is assigned the fields that its constructor does not declare', () => {
    class Bare {
      name = ''
      size = 5
    }
    class Partly {
      size = 5

      constructor(name) {
        this.name = name
      }
    }
    for (const Class of [Bare, Partly]) {
      const Checked = adapt(Class, { name: t.string(), size: t.int().optional() })
      expect({ ...Checked.parse({ name: 'a', size: '1' }) }).toEqual({ name: 'a', size: 1 })
      expect(Checked.parse({ name: 'a' }).size).toBe(5)
    }
  })

  it('keeps what its constructor makes of a value, once', () => {
    class Greeting {
      constructor(text) {
        this.text = `${text}!`
      }
    }
    class Inheriting extends Greeting {}
    for (const Class of [Greeting, Inheriting]) {
      const greeting = adapt(Class, { text: t.string() }).parse({ text: 'hi' })
      expect(greeting.text).toBe('hi!')
      expect(equals(copy(greeting), greeting)).toBe(true)
    }
  })

  it('may come from a constructor function', () => {
    function Legacy(id) {
      this.id = id
    }
    expect(adapt(Legacy, { id: t.int() }).parse({ id: '1' })).toStrictEqual(new Legacy(1))
  })

  it('may keep a field behind a getter', () => {
    class Temperature {
      #degrees

      constructor(degrees) {
        this.#degrees = degrees
      }

      get degrees() {
        return this.#degrees
      }
    }
    const Checked = adapt(Temperature, { degrees: t.number({ min: -273.15 }) })
    expect(copy(Checked.parse({ degrees: '20' })).degrees).toBe(20)
    expect(Checked.safeParse(new Temperature(-300)).success).toBe(false)
  })

  it('is built by create where the constructor differs', () => {
    class Pool {
      constructor({ size }) {
        this.size = size
      }
    }
    const Checked = adapt(Pool, { size: t.int() }, { create: (values) => new Pool(values) })
    expect([Checked.parse({ size: '2' }).size, new Checked({ size: '3' }).size]).toEqual([2, 3])
    expect(() => adapt(Pool, { size: t.int() }, { create: (values) => values }).parse({ size: 1 })).toThrow(
      'Pool: create must return an instance of the class',
    )
    expect(() => adapt(Pool, { size: t.int() }).parse({ size: 1 })).toThrow(
      'Pool.size: the constructor did not set it from its value.',
    )
  })

  it('is never given its values in the wrong order unnoticed, where names or types show it', () => {
    class Point {
      constructor(x, y) {
        this.x = x
        this.y = y
      }
    }
    class Minified {
      constructor(e, n) {
        this.id = e
        this.name = n
      }
    }
    expect(() => adapt(Point, { y: t.int(), x: t.int() }).parse({ x: 1, y: 2 })).toThrow(
      'Point: the constructor takes (x, y), but the fields are in the order y, x.',
    )
    expect(() => adapt(Minified, { name: t.string(), id: t.int() }).parse({ id: 1, name: 'a' })).toThrow(
      DefinitionError,
    )
    expect(adapt(Minified, { id: t.int(), name: t.string() }).parse({ id: 1, name: 'a' }).id).toBe(1)
  })
})
