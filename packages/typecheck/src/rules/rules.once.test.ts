import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { expectationsIn, FIXTURE_NAMES, FIXTURES } from '../../test/fixtures'
import { plainService } from '../../test/service'
import { applyEdits } from '../fixes'
import { withModelcast } from '../service'
import { RULES } from './all'

const service = withModelcast(ts, plainService, { rules: { 'undescribed-field': 'warning' } })
const crashes = vi.spyOn(console, 'error')
afterAll(() => crashes.mockRestore())

const lineOf = ({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1

describe.each(FIXTURE_NAMES)('%s', (name) => {
  const path = `${FIXTURES}/${name}`
  const expected = expectationsIn(name)

  test('has the findings that its comments list, and nothing else is wrong with it', () => {
    const found = service.getSemanticDiagnostics(path).map((diagnostic) => {
      const line = lineOf(diagnostic)
      const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n')
      const rule = RULES.find(({ code }) => code === diagnostic.code)?.name
      const match = expected.find((one) => one.line === line && one.rule === rule && message.includes(one.words))
      return `${line} ${rule}: ${match?.words ?? message}`
    })
    expect(found).toEqual(expected.map(({ line, rule, words }) => `${line} ${rule}: ${words}`))
    expect(crashes).not.toHaveBeenCalled()
  })

  test.each(expected.filter(({ fixed }) => fixed))('fixes line $line', ({ line, fixed }) => {
    const { start, length, code, file } = service.getSemanticDiagnostics(path).find((one) => lineOf(one) === line)
    const [fix, ...others] = service.getCodeFixesAtPosition(path, start, start + length, [code], {}, {})
    const edits = fix.changes[0].textChanges.map(({ span, newText }) => ({
      start: span.start,
      end: span.start + span.length,
      text: newText,
    }))
    expect(applyEdits(file.text, edits).split('\n')[line - 1].trim()).toBe(fixed)
    expect(others).toEqual([])
  })
})

test.each(RULES)('$name has a file, a fixture and an entry in the docs', ({ name }) => {
  expect(readFileSync(new URL(`./${name}.ts`, import.meta.url), 'utf8')).toContain(`name: '${name}'`)
  expect(expectationsIn(`${name}.ts`).map(({ rule }) => rule)).toContain(name)
  expect(readFileSync(new URL('../../../../docs/typecheck.md', import.meta.url), 'utf8')).toContain(`\n### ${name}\n`)
})
