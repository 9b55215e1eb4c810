import { transformSync } from 'esbuild'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { definitionProblem } from '../../../../test/outcomes'
import { Model, t } from '../index'
import { readClass } from './class-source'

const Base = Model({ n: t.int().optional() })
const load = (code) => new Function('Base', `${code}; return Sub`)(Base)
const classOf = (body) => `var Sub = class extends Base { ${body} }`

const byEsbuild = (options) => (source) => transformSync(source, { loader: 'ts', ...options }).code
const byTsc = (compilerOptions) => (source) => ts.transpileModule(source, { compilerOptions }).outputText
const assigning = { compilerOptions: { useDefineForClassFields: false } }

describe.each([
  ['as it is', (source) => source],
  ['minified', byEsbuild({ minify: true })],
  ['lowered by esbuild', byEsbuild({ target: 'es2020' })],
  ['lowered and minified by esbuild', byEsbuild({ target: 'es2020', minify: true, format: 'esm' })],
  ['assigned by esbuild', byEsbuild({ tsconfigRaw: assigning, minify: true })],
  ['lowered by tsc', byTsc({ target: 'es2020', useDefineForClassFields: true })],
  ['assigned by tsc', byTsc({ target: 'es2022', useDefineForClassFields: false })],
])('a class, %s,', (_, compile) => {
  const build = (body) => {
    const holder = {}
    new Function('Base', 'holder', compile(`holder.Sub = class Sub extends Base { ${body} }`))(Base, holder)
    return holder.Sub
  }

  it.each(['n = 5', 'a = 1\n n = 5\n b() {}', 'b() { return "}" } n = [5][0]'])(
    'is refused for overwriting a field: %s',
    (body) => {
      for (const input of [{ n: 5 }, {}])
        expect(definitionProblem(() => build(body).parse(input))).toContain('.n: a class field overwrites')
    },
  )

  it.each([
    ['constructor(init) { super(init); this.n = 5 }', 5],
    ['reset = () => { this.n = 0 }; other = () => this.n = 0', 1],
    ['constructor() { super(...arguments); this.n = this.n + 1 }', 2],
    ['static n = 5', 1],
    ['other = { n: 5 }; set(n) { n = 5; this.n = n }', 1],
  ])('may mention a field in any other way: %s', (body, n) => {
    expect(build(body).parse({ n: 1 }).n).toBe(n)
  })
})

it.each([
  'class Sub extends Base { constructor(i) { super(i), d(this, "n") } }',
  'class Sub extends Base { constructor(...a) { super(...a), (0, h._)(this, "n", void 0) } }',
  'Object.setPrototypeOf(function Sub(i) { var e = Reflect.construct(Base, [i], Sub); return d(e, "n", void 0), e }, Base)',
])('a minified class field that empties a field is refused: %s', (source) => {
  const Sub = load(
    `function d(o, k, value) { Object.defineProperty(o, k, { value }) } var h = { _: d }, Sub = ${source}`,
  )
  Object.setPrototypeOf(Sub.prototype, Base.prototype)
  Sub.parse({})
  expect(definitionProblem(() => Sub.parse({ n: 1 }))).toContain('.n: a class field overwrites')
})

it('an assignment under a condition is no class field, on whichever line it stands', () => {
  const Sub = load(classOf('constructor(i) { super(i); if (!this.z)\n this.z = 0 }'))
  expect(Sub.parse({ z: 1 }, { extra: 'allow' }).z).toBe(1)
})

describe('skipping a constructor', () => {
  it.each([
    'a() {} get b() { return 1 } static c = 1; static { this.d = 1 } async *[Symbol.asyncIterator]() {}',
    'a() { return /[{"]/.test("}") } // constructor() {}\n',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source text
    'a(x) { return `${x ? `{` : "`"} #b` }',
    'static #count = 0\n größe() { return 4 / 2 / 1 }',
  ])('is safe for %s', (body) => {
    expect(readClass(load(classOf(body))).isInert).toBe(true)
  })

  it.each([
    'a',
    'static = 5',
    'a() {} b = 1',
    'static a() {}b=1',
    'static a = 1\n b = 1',
    '#a() {}',
    '["a"] = 1',
    'a = function b() {}',
    '"constructor"() { super() }',
    'a(x) { if (x) /{/.test(x) } b = 1',
    'a = 1 // {\n',
  ])('is not safe for %s', (body) => {
    expect(readClass(load(classOf(body))).isInert).toBe(false)
  })
})
