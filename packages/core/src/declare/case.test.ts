import { describe, expect, it } from 'vitest'
import { SPELLINGS } from '../../../../test/spellings'
import { toCamel, toConstantCase, toPascal, toSnake } from '../index'

describe('the alias generators', () => {
  it.each(SPELLINGS)('spell %j', (name, ...spellings) => {
    expect([toSnake(name), toConstantCase(name), toCamel(name), toPascal(name)]).toEqual(spellings)
  })
})
