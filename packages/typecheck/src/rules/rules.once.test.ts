import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { expectationsIn, FIXTURE_NAMES, FIXTURES } from '../../test/fixtures'
import { plainService, write } from '../../test/service'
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

test('a class field with a value is found where class fields are only assigned', () => {
  const path = `${FIXTURES}/field-shadowed.ts`
  const program = plainService.getProgram()
  const options = { ...program.getCompilerOptions(), useDefineForClassFields: false }
  const getProgram = () => ({ ...program, getCompilerOptions: () => options })
  const [first] = withModelcast(ts, { ...plainService, getProgram }).getSemanticDiagnostics(path)
  expect(first.messageText).toContain('Restated.age')
})

test('no rule throws on code that is half written, or that goes in circles', () => {
  const halves = FIXTURE_NAMES.map((name) =>
    readFileSync(`${FIXTURES}/${name}`, 'utf8').replace(/\b(?:[\w$]+|\W)(?=[,)])/g, (token, at) =>
      at % 7 === 0 ? '' : token,
    ),
  )
  const circles = `import { hash, Model, RootModel, t } from 'modelcast'
    const a = b, b = a, list = [list, list], options = { ...options }
    const again = (n) => t.array(again(n), { maxLength: n })
    const Loop = t.lazy(() => Loop)
    class Self extends Self.extend({ a }) {}
    class One extends Two {} class Two extends One.extend({}) {}
    class Root extends RootModel(t.lazy<Root>(() => Root)) {}
    class Odd extends Model({ a, c: t.int(options), d: again(1), e: Loop, f: t.union([Loop], { discriminator: 'x' }) }) {}
    new Odd({ a: b, c: list, d: [[[]]], e: 1, f: {} }); new Root(1); new Self({}); hash(new One()); Loop.parse({})
    Model(); t.lazy<>(); t.string().default(); Odd.parse(); Odd.rule(); Odd.extend(); t.union(); t.array(); new Odd`
  const paths = [...halves, circles].map((text, index) => {
    write(`${FIXTURES}/damaged-${index}.ts`, text)
    return `${FIXTURES}/damaged-${index}.ts`
  })
  // The compiler takes long to word its own errors about such code.
  const rulesOnly = withModelcast(ts, { ...plainService, getSemanticDiagnostics: () => [] })
  expect(paths.flatMap((path) => rulesOnly.getSemanticDiagnostics(path)).length).toBeGreaterThan(20)
  expect(crashes.mock.calls).toEqual([])
})
