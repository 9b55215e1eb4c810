import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { PUBLIC_ENTRIES } from './entries'
import { callablesOf } from './tsdoc'

const EXEMPT_PACKAGES = ['typecheck']

// Users catch an error class, and do not call it.
const callables = callablesOf(PUBLIC_ENTRIES).filter(
  ({ name, file }) => !name.endsWith('Error') && !EXEMPT_PACKAGES.some((one) => file.includes(`/packages/${one}/`)),
)

function syntaxErrorsIn(code) {
  const { diagnostics } = ts.transpileModule(code, { reportDiagnostics: true })
  return diagnostics.map(({ messageText }) => messageText)
}

describe('what users call', () => {
  it('is found among functions, classes and the members of t', () => {
    expect(callables.map(({ name }) => name)).toEqual(expect.arrayContaining(['toJson', 'HashMap', 't.email']))
  })

  it.each(callables)('has an @example of $name, in TypeScript', ({ name, examples }) => {
    expect(examples.join('\n')).toMatch(new RegExp(`\\b${name.split('.').at(-1)}\\b`))
    expect(examples.flatMap(syntaxErrorsIn)).toEqual([])
  })
})
