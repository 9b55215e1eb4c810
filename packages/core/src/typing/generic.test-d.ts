import { describe, expectTypeOf, it } from 'vitest'
import { type AnyType, type Infer, Model, type Type, t, typeOf } from '../index'

describe('a field whose type is a type parameter', () => {
  it('is read as what that type parses to', () => {
    function load<T extends AnyType>(item: T, input: unknown) {
      return Model({ data: item }).parse(input).data
    }
    function page<T extends AnyType>(item: T, input: unknown): [Infer<T>, Infer<T>[], string | undefined] {
      const { first, all, next } = Model({ first: item, all: t.array(item), next: t.string().optional() }).parse(input)
      return [first, all, next]
    }
    const inObject = <T extends AnyType>(item: T): Infer<T> => t.object({ data: item }).parse({}).data
    const alone = <T extends AnyType>(item: T): Infer<T> => typeOf(item).parse({})

    class User extends Model({ id: t.int() }) {}
    expectTypeOf(load(User, {})).toEqualTypeOf<User>()
    expectTypeOf(load(t.int().optional(), {})).toEqualTypeOf<number | undefined>()
    expectTypeOf([page(User, {})[0], inObject(User), alone(User)]).toEqualTypeOf<User[]>()
  })

  it('leaves a field of a known, wide type as it is', () => {
    const wide: Type<string> = t.string()
    expectTypeOf(Model({ wide }).parse({}).wide).toEqualTypeOf<string | undefined>()
  })
})

describe('fields whose names are not known', () => {
  it('must still be given to the constructor', () => {
    const Loose = Model({} as { [name: string]: AnyType })
    new Loose({})
    // @ts-expect-error
    new Loose()
  })
})

describe('pick and omit', () => {
  it('take the names as keys', () => {
    class User extends Model({ id: t.int(), name: t.string() }) {}
    expectTypeOf(User.pick({ id: true }).parse({}).toJSON()).toEqualTypeOf<{ id: number }>()
    expectTypeOf(User.omit({ id: true }).parse({}).toJSON()).toEqualTypeOf<{ name: string }>()
    // @ts-expect-error
    User.pick({ id: true, age: true })
  })
})
