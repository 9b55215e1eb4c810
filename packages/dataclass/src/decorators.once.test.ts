import { fileURLToPath } from 'node:url'
import * as core from '@modelcast/core'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import * as dataclass from './index'

const root = fileURLToPath(new URL('../../..', import.meta.url)).replaceAll('\\', '/')
const FILE = `${root}packages/dataclass/src/consumer.ts`

const SOURCE = `
import { t, typeOf } from '@modelcast/core'
import { adapted } from '@modelcast/dataclass'

@adapted({ name: t.string({ trim: true }) })
export class Tag {
  #uses = 0
  constructor(public name: string) {}
  use() {
    return ++this.#uses
  }
}

@adapted({ weight: t.int() })
export class Weighted extends Tag {
  weight = 0
}

// @ts-expect-error a number is no name
@adapted({ name: t.int() })
export class Mistyped {
  name = ''
}

// @ts-expect-error no such property
@adapted({ title: t.string() })
export class Misnamed {}

export const parsed: Weighted = typeOf(Weighted).parse({ name: ' a ', weight: '2' })
`

// Both programs read the same libraries and sources, which are slow to parse.
const parsedFiles = new Map()

function compile(experimentalDecorators) {
  const { config } = ts.readConfigFile(`${root}tsconfig.sources.json`, ts.sys.readFile)
  const inherited = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root).options
  const options = { ...inherited, experimentalDecorators }
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, SOURCE, version)
    if (!parsedFiles.has(name)) parsedFiles.set(name, getSourceFile(name, version))
    return parsedFiles.get(name)
  }
  const program = ts.createProgram([FILE], options, host)
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE))
  const compilerOptions = { target: 'es2022', module: 'commonjs', experimentalDecorators }
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    code: ts.transpileModule(SOURCE, { compilerOptions }).outputText,
  }
}

describe.each([
  ['a standard decorator', false, '__esDecorate'],
  ['an experimental decorator', true, '__decorate('],
])('@adapted as %s', (_, isExperimental, helper) => {
  it('is checked by the compiler, and runs without reflect-metadata', () => {
    const { errors, code } = compile(isExperimental)
    expect(errors).toEqual([])
    expect(code).toContain(helper)

    const exported = {}
    new Function('exports', 'require', code)(exported, (name) => (name.endsWith('core') ? core : dataclass))
    expect(exported.parsed).toBeInstanceOf(exported.Weighted)
    expect([{ ...exported.parsed }, exported.parsed.use()]).toEqual([{ name: 'a', weight: 2 }, 1])
    expect(core.typeOf(exported.Tag).safeParse({}).error.message).toMatch(/^1 issue in Tag/)
  })
})
