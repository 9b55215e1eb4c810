import { describe, expectTypeOf, it } from 'vitest'
import type { SPELLINGS } from '../../../../test/spellings'
import { toCamel, toConstantCase, toPascal, toSnake } from '../index'
import type { InCase } from './case'

type Row = (typeof SPELLINGS)[number]
type Spelt<Name> = Name extends string
  ? readonly [Name, InCase<Name, 'snake'>, InCase<Name, 'constant'>, InCase<Name, 'camel'>, InCase<Name, 'pascal'>]
  : never

describe('the alias generators', () => {
  it('spell as types what they spell as functions', () => {
    expectTypeOf<Exclude<Spelt<Row[0]>, Row>>().toBeNever()
    expectTypeOf<Exclude<Row, Spelt<Row[0]>>>().toBeNever()
  })

  it('give a literal for a literal, and a string for a string', () => {
    expectTypeOf([toSnake('aB'), toConstantCase('aB'), toCamel('a_b'), toPascal('a_b')] as const).toEqualTypeOf<
      readonly ['a_b', 'A_B', 'aB', 'AB']
    >()
    expectTypeOf(toSnake(String(1))).toEqualTypeOf<string>()
  })
})
