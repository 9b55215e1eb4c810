import { describe, expectTypeOf, it } from 'vitest'
import { type Infer, type Init, Model, type Type, t, type Wire } from '../index'

describe('a model', () => {
  class Point extends Model({ x: t.int() }) {}

  it('is a kind of its parent, and of a model with the same fields', () => {
    class Child extends Point.extend({ y: t.int() }) {}
    class Whole extends Model({ x: t.int(), y: t.int() }) {}
    expectTypeOf<Child>().toExtend<Point>()
    expectTypeOf<Child>().toExtend<Whole>()
    expectTypeOf<Point>().not.toExtend<Child>()
  })

  it('has no JSON form but its own', () => {
    expectTypeOf<Point>().toExtend<{ toJSON(): { x: number } }>()
    expectTypeOf<Point>().not.toExtend<{ toJSON(): string }>()
  })

  it('is not taken for a `t` type when it allows every key', () => {
    class Open extends Model({ x: t.int() }, { extra: 'allow' }) {}
    expectTypeOf<Infer<Open>>().toEqualTypeOf<Open>()
    expectTypeOf<Init<Open>['x']>().toBeNumber()
    expectTypeOf<Wire<Open>['x']>().toBeNumber()
  })
})

describe('a type', () => {
  it('is a `Type` even if its value may be null', () => {
    expectTypeOf(t.null()).toExtend<Type>()
    expectTypeOf(t.int().nullable()).toExtend<Type>()
  })
})
