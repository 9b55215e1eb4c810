import ts from 'typescript'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { FIXTURES } from '../../test/fixtures'
import { plainService, write } from '../../test/service'
import { wrongKey } from '../rules/wrong-key'
import { withModelcast } from '../service'

const FILE = `${FIXTURES}/unsaved.ts`
const TEXT = `import { adapt, Dataclass, Model, RootModel, t } from 'modelcast'
import { Product } from 'shop'
import { User as Person } from './support/people'

const typo: number = 'text'
Person.parse({ id: 1, fullName: 'Ann', home: { zipCode: '12345' } })
new Person({ id: 0 })

class Point extends Dataclass({ x: t.number({ min: 0 }), 'a-b': t.uuid().optional() }, { positional: ['x'] }) {}
class Pets extends RootModel(t.array(t.string(), { unique: true })) {}
class Login extends Model(
  { key: t.secret(t.string({ pattern: /^k/ })).default('key'), at: t.datetime().alias({ input: ['a', 'b'] }) },
  { extra: 'allow', strings: { trim: true } },
) {
  constructor(init: { at: Date }, readonly clock = 0) { super(init) }
}
class Plain { size = 1 }
const Checked = adapt(Plain, { size: t.int() })
class Price extends Model({ amount: t.decimal({ decimalPlaces: 2, gt: '0' }), to: t.email() }) {}
class Shop extends Model(
  { city: t.string().alias({ path: ['address', 'city'] }), open: t.int({ min: 0 }).catch(1).default(9) },
  { extra: t.int() },
) {}
`
write(FILE, TEXT)

const findings = (config?) =>
  withModelcast(ts, plainService, config)
    .getSemanticDiagnostics(FILE)
    .map(({ code, category }) => `${code} ${ts.DiagnosticCategory[category]}`)

describe('diagnostics', () => {
  test("follow the compiler's own, at the level that each rule is set to", () => {
    expect(findings()).toEqual(['2322 Error', '770004 Error', '770004 Error', '770002 Error'])
    expect(findings({ rules: { 'wrong-key': 'off', 'invalid-literal': 'warning' } })).toEqual([
      '2322 Error',
      '770002 Warning',
    ])
  })

  test("outlast an exception in a rule, with the compiler's and the other rules'", () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const broken = vi.spyOn(wrongKey, 'call').mockImplementation(() => {
      throw new Error('broken rule')
    })
    onTestFinished(() => {
      logged.mockRestore()
      broken.mockRestore()
    })
    expect(findings()).toEqual(['2322 Error', '770002 Error'])
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('wrong-key failed: Error: broken rule'))
  })

  test.each([
    [{ rules: { 'wrong-keys': 'off' } }, 'there is no rule "wrong-keys"'],
    [{ rules: { 'wrong-key': 'warn' } }, 'wrong-key must be "error", "warning" or "off", not "warn"'],
    [{ rules: ['wrong-key'] }, '"rules" must be an object'],
    [{ 'wrong-key': 'off' }, 'there is no option "wrong-key"'],
  ])('keep their defaults under the entry %j, which is reported', (config, words) => {
    const problems = withModelcast(ts, plainService, config).getCompilerOptionsDiagnostics()
    expect(problems.filter(({ source }) => source === 'modelcast').map(({ messageText }) => messageText)).toEqual([
      expect.stringContaining(words),
    ])
    expect(findings(config)).toEqual(findings())
  })
})

test('one action fixes every finding of a rule', () => {
  const { changes } = withModelcast(ts, plainService).getCombinedCodeFix(
    { type: 'file', fileName: FILE },
    'modelcast/wrong-key',
    {},
    {},
  )
  expect(changes[0].textChanges.map(({ newText }) => newText)).toEqual(['full_name', 'zip'])
})

describe('the hover', () => {
  const hover = (text: string, service = withModelcast(ts, plainService)) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, TEXT.indexOf(text))?.displayParts)

  test.each(['Person.parse', 'Person({', 'Product }', 'Point', 'Pets', 'Login', 'Checked', 'Price', 'Shop'])(
    'at %s',
    (text) => {
      expect(hover(text)).toMatchSnapshot()
    },
  )

  test.each(['Plain', 'typo', 'parse'])("at %s is the compiler's own", (text) => {
    expect(hover(text)).toBe(hover(text, plainService))
  })
})

test('findings follow an edit in another file', () => {
  const service = withModelcast(ts, plainService)
  const [limits, user] = [`${FIXTURES}/unsaved-limits.ts`, `${FIXTURES}/unsaved-user.ts`]
  write(user, `import { t } from 'modelcast'\nimport { MAX } from './unsaved-limits'\nt.int({ max: MAX }).default(5)`)
  write(limits, 'export const MAX = 4')
  expect(service.getSemanticDiagnostics(user)).toHaveLength(1)
  write(limits, 'export const MAX = 5')
  expect(service.getSemanticDiagnostics(user)).toEqual([])
})
