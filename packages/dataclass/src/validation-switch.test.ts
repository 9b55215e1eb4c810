import { Model, t, ValidationError, validate } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { adapt, Dataclass, withValidation } from './index'

const fields = { id: t.int(), tags: t.array(t.string()).default([]) }
class Checked extends Dataclass(fields, { positional: ['id'] }) {}
class Trusting extends Dataclass(fields, { positional: ['id'], validateOnInit: false }) {}

describe('validateOnInit: false', () => {
  it('makes new take values as they are, and still fill defaults', () => {
    expect({ ...new Trusting('x') }).toEqual({ id: 'x', tags: [] })
    expect(() => validate(new Trusting('x'))).toThrow(ValidationError)
  })

  it("does not reach parse, even through a subclass's constructor", () => {
    class Spoiling extends Trusting {
      constructor(id) {
        super(`${id}x`)
      }
    }
    expect(Trusting.safeParse({ id: 'x' }).success).toBe(false)
    expect(Spoiling.safeParse({ id: 1 }).success).toBe(false)
  })

  it("still runs postInit and freezes, without freezing the caller's array", () => {
    const seen = []
    const config = { validateOnInit: false, frozen: true }
    const tags = ['a']
    ;new (Dataclass(fields, { ...config, postInit: (self) => seen.push(self.id) }))({ id: 'x' })
    const built = new (Dataclass(fields, config))({ id: 'x', tags })
    expect([seen, Object.isFrozen(built.tags), Object.isFrozen(tags)]).toEqual([['x'], true, false])
  })
})

describe('withValidation', () => {
  it('turns validation off or on until the function ends, and gives its result', () => {
    expect(withValidation(Checked, false, () => new Checked('x')).id).toBe('x')
    expect(() => new Checked('x')).toThrow(ValidationError)
    expect(() => withValidation(Trusting, true, () => new Trusting('x'))).toThrow(ValidationError)
    expect(new Trusting('x').id).toBe('x')
  })

  it('covers subclasses, but not parents, other classes or parse', () => {
    class Child extends Checked {}
    expect(withValidation(Checked, false, () => new Child('x')).id).toBe('x')
    expect(() => withValidation(Child, false, () => new Checked('x'))).toThrow(ValidationError)
    expect(() => withValidation(Trusting, false, () => new Checked('x'))).toThrow(ValidationError)
    expect(() => withValidation(Checked, false, () => Checked.parse(['x']))).toThrow(ValidationError)
  })

  it('nests, and the innermost call wins', () => {
    withValidation(Checked, false, () => {
      expect(() => withValidation(Checked, true, () => new Checked('x'))).toThrow(ValidationError)
      expect(new Checked('x').id).toBe('x')
    })
  })

  it('serves an adapter', () => {
    class Plain {
      constructor(id) {
        this.id = id
      }
    }
    const Adapter = adapt(Plain, { id: t.int() })
    expect(withValidation(Adapter, false, () => new Adapter('x')).id).toBe('x')
    expect(() => new Adapter('x')).toThrow(ValidationError)
    expect(() => withValidation(Plain, true, () => {})).toThrow('takes a dataclass, or an adapter')
  })

  it('refuses an asynchronous function and a model', () => {
    expect(() => withValidation(Checked, false, async () => {})).toThrow('returned a Promise')
    expect(() => new Checked('x')).toThrow(ValidationError)
    expect(() => withValidation(Model(fields), false, () => {})).toThrow(TypeError)
  })
})
