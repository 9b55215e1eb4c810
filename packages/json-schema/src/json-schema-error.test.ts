import { DefinitionError } from '@modelcast/core'
import { expect, test } from 'vitest'
import { JsonSchemaError } from './json-schema-error'
import { JsonSchemaError as Other } from './json-schema-error?another-copy'

test('instanceof knows the error of another copy of the package, and no other error', () => {
  const error = new Other('User', [], 'no schema')
  expect(Other).not.toBe(JsonSchemaError)
  expect([error instanceof JsonSchemaError, error instanceof DefinitionError, error.name]).toEqual([
    true,
    false,
    'JsonSchemaError',
  ])
  expect(new Error(error.message)).not.toBeInstanceOf(JsonSchemaError)
})
