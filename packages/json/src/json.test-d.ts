import { Model, t } from '@modelcast/core'
import { describe, expectTypeOf, it } from 'vitest'
import { encoder, encoders, fromJson, type JsonValue, pack, safeFromJson, toJson, toJsonValue, unpack } from './index'

class Money {
  cents = 0
}
class Pet extends Model({ name: t.string() }) {
  speak(): string {
    return this.name
  }
}

describe('reading', () => {
  it("gives the subclass's type", () => {
    expectTypeOf(fromJson(Pet, '')).toEqualTypeOf<Pet>()
    expectTypeOf(safeFromJson(t.array(Pet), new Uint8Array()).data).toEqualTypeOf<Pet[] | undefined>()
    expectTypeOf(unpack(Pet, pack(1))).toEqualTypeOf<Pet>()
    // @ts-expect-error it is parsed already
    fromJson(Pet, { name: 'a' })
  })
})

describe('writing', () => {
  it('types selections', () => {
    const pet = Pet.parse({})
    expectTypeOf(toJsonValue([pet], { exclude: { '*': ['name'] } })).toEqualTypeOf<JsonValue>()
    // @ts-expect-error no such field
    toJson(pet, { exclude: ['nmae'] })
    // @ts-expect-error no such option
    toJson(pet, { indented: 2 })
  })
})

describe('an encoder', () => {
  it('is given an instance of its class', () => {
    encoder(Date, (date) => expectTypeOf(date).toEqualTypeOf<Date>(), t.int())
    encoder(Money, (money) => expectTypeOf(money).toEqualTypeOf<Money>())
    encoder(Money, String)
    encoder(BigInt, (value) => expectTypeOf(value).toEqualTypeOf<bigint>())
    encoder(String, (value) => expectTypeOf(value).toEqualTypeOf<string>())
    encoder(
      () => Pet,
      (pet) => expectTypeOf(pet).toEqualTypeOf<Pet>(),
    )
    encoder(
      () => Pet,
      // @ts-expect-error no such field
      (pet) => pet.age,
    )
  })

  it('can name the model in whose declaration it stands', () => {
    class User extends Model(
      { id: t.int(), friends: t.array(t.lazy<User>(() => User)) },
      {
        encoders: encoders(
          encoder(
            () => User,
            (user: User): number => user.id,
          ),
        ),
      },
    ) {}
    expectTypeOf(User.parse({}).friends).toEqualTypeOf<User[]>()
  })
})
