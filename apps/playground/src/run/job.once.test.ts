import { readdirSync } from 'node:fs'
import { configure } from 'modelcast'
import ts from 'typescript'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { transpile } from '../compiler/transpile'
import { Message } from '../sandbox/protocol'
import { EXAMPLES } from '../state/examples'
import { State } from '../state/state'
import { runJob } from './job'

const IMPORTS = "import { adapted, configure, Model, t } from 'modelcast'\n"

/** Does what the page and the sandbox do together. */
async function run(state: State, sampleSeed?: number) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const compiled = transpile(ts, state.code)
  const outcome =
    'failure' in compiled ? { kind: 'failure', ...compiled } : await runJob({ ...compiled, state, sampleSeed })
  return {
    ...Message.parse(structuredClone(outcome)),
    printed: log.mock.calls.map((call) => call.join(' ')).join('\n'),
  }
}

const runCode = (code: string, settings = {}) => run(State.parse({ code: IMPORTS + code, input: '{}', ...settings }))

afterEach(() => {
  vi.restoreAllMocks()
  configure({ compile: true })
})

// For each example: the type that reads its input, and a part of the parsed value, its JSON and the console.
const EXPECTED = {
  'first-steps': ['User', 'id: 7,', '"signed_up": "2032-06-21T12:00:00', 'Hi Jane Doe, here since 2030'],
  unions: ['Folder', 'target: URL("https://example.com/flour")', '"kind": "shortcut"', ''],
  query: ['Search', 'near: { city: "Ghent", km: 5 }', '"size": 50', ''],
  settings: ['Settings', 'password: Secret(**********)', '"PORT": 8080', ''],
  codecs: ['Payment', 'amount: 1250', '"paidAt": "2032-06-21T14:00:00.123456+02:00"', ''],
  encoders: ['Post', 'author: Person {', '"published": 1971432000000', '"accessCode":"0451"}}\n{"author":1}'],
  'export-options': ['Account', 'token: Secret(**********)', '"token": "**********"', '"cards":[{"last4":"4242"}]'],
  config: ['Profile', 'displayName: "Grace"', '"postcode": "1000"', 'The name is still Ada'],
  dataclasses: ['Release', 'Download { name: "app.tar.gz", size: 48213 }', '"minor": 1', '1,9,1,10,2,0'],
  frozen: ['Booking', 'Seat { row: "D", number: 2 }', '"row": "D"', 'Seat C7 is taken by Ada'],
  'root-models': ['Feed', 'Tags { root: ["waffles", "how-to"] }', '"id": "0b9f6c1e', '#waffles #how-to'],
  'llm-tool': ['BookTable', 'seating: "inside"', '"day": "2032-06-21"', '2 issues in BookTable'],
}

const EXPECTED_ISSUES = {
  'waffle-cafe': [
    '2 table int_parsing',
    '7 waffles[0].quantity less_than_equal',
    '8 waffles[0].toppings one_cream',
    '10 waffles[1].toppings wrong_sauce',
  ],
  signup: ['2 email taken', '3 password string_too_short', '4 age int_parsing'],
}

test('the menu lists every example', () => {
  const folders = readdirSync(new URL('../../examples', import.meta.url)).filter((name) => !name.includes('.'))
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(folders.sort())
})

describe.each(EXAMPLES)('$title', ({ id, state }) => {
  test('runs, and shows what it sets out to', async () => {
    const { report, failure, printed } = await run(state)
    expect(failure).toBeUndefined()
    expect(JSON.parse(report.schema.text)).toBeTypeOf('object')
    expect(report.signatures[0].name).toBe(report.type)
    if (id in EXPECTED_ISSUES) {
      const found = report.issues.map(({ path, code, place }) => `${place.startLineNumber} ${path} ${code}`)
      expect(found).toEqual(EXPECTED_ISSUES[id])
    } else {
      expect([report.type, report.value.text, report.json.text, printed]).toEqual(
        EXPECTED[id].map((part: string) => expect.stringContaining(part)),
      )
    }
  })

  test('accepts its generated input', async () => {
    const { input, failure } = await run(state, 1)
    expect(failure).toBeUndefined()
    expect((await run({ ...state, input })).report.issues).toEqual([])
  })
})

const { parse, dump } = State.parse({ code: '', input: '' })
const SHOWN_BY = {
  nullAsAbsent: 'llm-tool',
  emptyAsAbsent: 'config',
  exactNumbers: 'codecs',
  subclassFields: 'encoders',
}

test.each([
  ...Object.keys(parse).map((name) => ['parse', name, SHOWN_BY[name] ?? 'first-steps']),
  ...Object.keys(dump).map((name) => ['dump', name, SHOWN_BY[name] ?? 'export-options']),
])('the %s switch %s changes what the example %s shows', async (group, name, id) => {
  const { state } = EXAMPLES.find((example) => example.id === id)
  const flipped = { ...state, [group]: { ...state[group], [name]: !state[group][name] } }
  const shown = async (state) => (await run(state)).report[group === 'parse' ? 'value' : 'json']
  expect(await shown(flipped)).not.toEqual(await shown(state))
})

test.each([
  ['the last type', 'class A extends Model({}) {}\nconst B = t.object({})\nconst c = 1', '', 'B'],
  ['the default export', 'export default class A extends Model({}) {}\nexport const B = t.object({})', '', 'A'],
  ['a default export with no name', 'const A = t.int()\nexport default t.object({})', '', 'default'],
  ['a decorated class', '@adapted({})\nclass Tag {}\nclass Plain {}', '', 'Tag'],
  ['the one chosen', 'export const A = t.object({})\nexport default t.int()', 'A', 'A'],
  [
    'the last, if the one chosen is gone',
    'declare const X: 1\nconst A = await Promise.resolve(t.object({}))',
    'Z',
    'A',
  ],
])('the input is read by %s', async (_, code, type, expected) => {
  expect((await runCode(code, { type })).report).toMatchObject({ type: expected, issues: [] })
})

test.each([
  ['class A extends Model({ a: t.int( }) {}', 'Syntax error', /expected/, 2],
  ['interface I {\n}\nthrow new RangeError("no")', 'RangeError', /^no$/, 4],
  ['throw { a: 1 }', 'The code threw a value', /^{ a: 1 }$/, undefined],
  ['\nt.integer()', 'TypeError', /^t.integer is not a function$/, 3],
  ['import "node:fs"', 'Error', /cannot import "node:fs"/, 2],
  ['const A = t.object({}).check(() => {\nthrow new Error("bug") })', 'Error', /^bug$/, 3],
  ['class A extends Model({ a: t.int({ min: 2, max: 1 }) }) {}', 'DefinitionError', /A\.a/, undefined],
  ['class A extends Model({ a: t.int() }) {}\nclass B extends A {}\nnew B({})', 'ValidationError', /1 issue/, 4],
  ['class A extends Model({ a: t.int() }) { constructor() { super({}) } }\nnew A()', 'ValidationError', /1 issue/, 3],
  ['class A { constructor() { throw new Error("own") } }\nnew A()', 'Error', /own/, 2],
  ['const a = `\u2028\u2029`\nthrow new Error("after")', 'Error', /after/, 3],
  ['import "@modelcast/settings"', 'Error', /choose .env/, 2],
  ['const a = 1', 'No model yet', /Declare one/, undefined],
])('%s fails with its cause and line', async (code, title, message, line) => {
  const { failure } = await runCode(code)
  expect(failure).toMatchObject({ title, message: expect.stringMatching(message) })
  expect(failure.place?.startLineNumber).toBe(line)
})

test('a type with no schema fails in that tab alone', async () => {
  const { report } = await runCode('class A extends Model({ a: t.instanceOf(WeakMap).optional() }) {}')
  expect(report.schema).toHaveProperty('failure')
  expect(report.value).toEqual({ text: 'A {}' })
})

test('generated code is shown, unless the models turn it off', async () => {
  const model = 'class A extends Model({ shoeSize: t.int() }) {}'
  expect(JSON.stringify((await runCode(model)).report.generated)).toContain('shoeSize')
  expect((await runCode(`configure({ compile: false })\n${model}`)).report.generated).toEqual([])
})

test('the hint for no model is a program that runs', async () => {
  const { failure } = await runCode('')
  expect((await run(State.parse({ code: failure.example, input: '{"name": "Ada"}' }))).report.value).toEqual({
    text: 'User { name: "Ada" }',
  })
})
