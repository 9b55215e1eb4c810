import { DefinitionError } from '@modelcast/core'
import { expect, test } from 'vitest'
import { GenerationError } from './generation-error'
import { GenerationError as Other } from './generation-error?another-copy'

test('instanceof knows the error of another copy of the package, and no other error', () => {
  const error = new Other('no value')
  expect(Other).not.toBe(GenerationError)
  expect([error instanceof GenerationError, error instanceof DefinitionError, error.name]).toEqual([
    true,
    false,
    'GenerationError',
  ])
  expect(new Error(error.message)).not.toBeInstanceOf(GenerationError)
})
