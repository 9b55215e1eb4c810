import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { expectationsIn, FIXTURE_NAMES, FIXTURES } from '../test/fixtures'
import { createProject, install, runCommand, TYPESCRIPTS } from '../test/installation'
import { LIBRARY_DECLARATIONS } from '../test/service'
import { startServer } from '../test/tsserver'
import { RULES } from './rules/all'

let root: string
beforeAll(() => {
  root = install()
})
afterAll(() => rmSync(root, { recursive: true }))

const OPTIONS = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2022'],
  module: 'ESNext',
  moduleResolution: 'bundler',
  types: [],
}
const tsconfig = (rules = {}, more = {}) => ({
  compilerOptions: { ...OPTIONS, plugins: [{ name: '@modelcast/typecheck', rules }] },
  ...more,
})

const USER = `import { Model, t } from 'modelcast'
export class User extends Model({ id: t.int({ gt: 0 }).alias('user_id'), name: t.string().default('Zoë') }) {}
`
const MISTAKE = `${USER}User.parse({ name: '😀', id: 1 })\n`
const MESSAGE = 'User.id: parse reads this field from its alias, not its name. Write "user_id".'

// The requests are those of VS Code's typescript-language-features, in its order.
test.each(['5.9', '6'] as const)(
  'VS Code gets findings, quick fixes and the hover from tsserver %s',
  async (version) => {
    const project = createProject(root, version, {
      'tsconfig.json': tsconfig({ 'wrong-key': 'warning' }),
      'a.ts': '',
      'other/tsconfig.json': tsconfig(),
      'other/b.ts': '',
    })
    const server = startServer(TYPESCRIPTS[version], root)
    onTestFinished(server.stop)
    const file = join(project, 'a.ts')
    const opened = (file, fileContent) => ({ file, fileContent, projectRootPath: project, scriptKindName: 'TS' })
    await server.request('configure', { hostInfo: 'vscode' })
    await server.request('updateOpen', {
      openFiles: [opened(file, `${MISTAKE}User.parse({ id: 2 })\n`), opened(join(project, 'other/b.ts'), '')],
    })

    const reported = server.event('semanticDiag')
    server.request('geterr', { delay: 0, files: [file] })
    const { diagnostics } = await reported
    const [start, end] = [26, 28].map((offset) => ({ line: 3, offset }))
    expect(diagnostics).toEqual([
      { start, end, text: `${MESSAGE} (wrong-key)`, code: 770004, category: 'warning', source: 'modelcast' },
      expect.objectContaining({ code: 770004 }),
    ])

    // It names no file here, and never asks for the fixes of a code that is not in the answer.
    const fixable = await server.request('getSupportedCodeFixes', null)
    expect(fixable).toEqual(expect.arrayContaining(['2304', ...RULES.map(({ code }) => String(code))]))
    const range = { startLine: 3, startOffset: 26, endLine: 3, endOffset: 28 }
    const fixes = await server.request('getCodeFixes', { file, ...range, errorCodes: [770004] })
    expect(fixes).toMatchObject([{ changes: [{ fileName: file, textChanges: [{ start, end, newText: 'user_id' }] }] }])
    const scope = { type: 'file', args: { file } }
    expect(await server.request('getCombinedCodeFix', { scope, fixId: fixes[0].fixId })).toMatchObject({
      changes: [
        {
          textChanges: [
            { start, newText: 'user_id' },
            { start: { line: 4 }, newText: 'user_id' },
          ],
        },
      ],
    })

    expect(await server.request('quickinfo', { file, line: 3, offset: 2 })).toMatchObject({
      displayString: `class User\nnew User({\n  id: number, // alias "user_id", int, gt 0\n  name?: string = 'Zoë',\n})`,
    })
  },
)

describe('--fix', () => {
  const source = (name) => readFileSync(new URL(`../test/fixing/${name}.ts`, import.meta.url), 'utf8')
  const fixed = (text, ...flags) => {
    const project = createProject(root, '7', {
      'tsconfig.json': tsconfig({ 'undescribed-field': 'error' }),
      'a.ts': text,
    })
    const { stderr } = runCommand(root, project, '--fix', ...flags)
    return { project, stderr, text: readFileSync(join(project, 'a.ts'), 'utf8') }
  }
  const outputOf = ({ project, text }) => {
    const { outputText } = ts.transpileModule(text, { compilerOptions: { target: 'ES2022', module: 'ESNext' } })
    const options = { cwd: project, input: outputText, encoding: 'utf8' }
    return execFileSync(process.execPath, ['--input-type=module'], options).trim().split('\n')
  }

  test('leaves code that works as it is, though each of its fixes would change what that does', () => {
    const safe = fixed(source('working'))
    expect(safe.text).toBe(source('working'))
    const [before, after] = [safe, fixed(source('working'), '--unsafe')].map(outputOf)
    expect(safe.stderr).toContain(`Left out ${before.length} fixes that may change what working code does`)
    expect(after).toHaveLength(before.length)
    expect(before.filter((line, index) => line === after[index])).toEqual([])
  })

  test('mends code that cannot work', () => {
    expect(outputOf(fixed(source('broken')))).toEqual(['1', '2', '3', '4', '5', '6', '7'])
  })
})

test('the command gives the same findings on TypeScript 5.9, 6 and 7, and they are those that the fixtures list', () => {
  const names = [
    ...FIXTURE_NAMES,
    'tsconfig.json',
    ...readdirSync(`${FIXTURES}/support`).map((name) => `support/${name}`),
  ]
  const files = {
    ...Object.fromEntries(names.map((name) => [name, readFileSync(join(FIXTURES, name))])),
    'node_modules/shop/index.d.ts': LIBRARY_DECLARATIONS,
  }
  const [five, six, seven] = (['5.9', '6', '7'] as const).map((version) => {
    const { status, stdout, stderr } = runCommand(root, createProject(root, version, files), '--json')
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
    return JSON.parse(stdout)
  })
  expect(six.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual(
    FIXTURE_NAMES.toSorted().flatMap((name) => expectationsIn(name).map(({ line, rule }) => `${name}:${line} ${rule}`)),
  )
  expect(five).toEqual(six)
  expect(seven).toEqual(six)
})

describe.each(['6', '7'] as const)('the command, on TypeScript %s,', (version) => {
  const projectWith = (files) => createProject(root, version, { 'tsconfig.json': tsconfig(), ...files })

  test('follows references, and holds each project to the levels that it inherits', () => {
    const project = projectWith({
      'tsconfig.json': { files: [], references: [{ path: 'app' }, { path: 'lib/tsconfig.lib.json' }] },
      'node_modules/preset/tsconfig.json': tsconfig({ 'wrong-key': 'warning' }),
      'off.json': `\uFEFF// As an editor may save it.\r\n${JSON.stringify(tsconfig({ 'wrong-key': 'off' }))}`,
      'app/tsconfig.json': { extends: ['../off', 'preset'] },
      'app/a.ts': MISTAKE,
      'lib/tsconfig.lib.json': { extends: '../off.json' },
      'lib/b.ts': MISTAKE,
    })
    expect(runCommand(root, project)).toEqual({
      status: 0,
      stdout: `app/a.ts:3:26 warning wrong-key: ${MESSAGE}\n`,
      stderr: '',
    })
  })

  test('fixes files as they were saved, and reports what is left', () => {
    const encodings = {
      'plain.ts': (text) => Buffer.from(text),
      'windows.ts': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
      'little.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'big.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    }
    const files = Object.entries(encodings).map(([name, encode]) => [name, encode(MISTAKE)])
    const project = projectWith({
      ...Object.fromEntries(files),
      'left.ts': `\uFEFF${USER.replace('\n', '; ')}new User({ id: 0 })`,
    })
    const { status, stdout } = runCommand(root, root, '-p', project, '--fix', '--json')
    for (const [name, encode] of Object.entries(encodings)) {
      expect(readFileSync(join(project, name))).toEqual(encode(MISTAKE.replace('id: 1', 'user_id: 1')))
    }
    expect(status).toBe(1)
    expect(JSON.parse(stdout)).toEqual([
      {
        file: expect.stringMatching(/^project-\w+\/left\.ts$/),
        line: 2,
        column: 16,
        rule: 'invalid-literal',
        severity: 'error',
        message: expect.stringContaining('User.id'),
      },
    ])
  })

  test('cannot run on a tsconfig that is broken', () => {
    const { status, stderr } = runCommand(
      root,
      projectWith({ 'tsconfig.json': { extends: './gone.json' }, 'a.ts': '' }),
    )
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('gone.json') })
  })
})

describe('the command exits with 2 and says why', () => {
  const expectRefusal = (words, cwd, ...args) =>
    expect(runCommand(root, cwd, ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) })
  const files = { 'tsconfig.json': tsconfig(), 'a.ts': MISTAKE }

  test('without a tsconfig', () => {
    expectRefusal('there is no tsconfig.json in', root)
    expectRefusal(`there is no ${join(tmpdir(), 'gone.json')}`, root, '-p', join(tmpdir(), 'gone.json'))
  })

  test('with an unknown flag', () => expectRefusal("Unknown option '--watch'", root, '--watch'))

  test('with --unsafe alone', () => expectRefusal('--unsafe needs --fix', root, '--unsafe'))

  test('without TypeScript, or with one that is too old', () => {
    expectRefusal('TypeScript is not installed', createProject(root, undefined, files))
    const old = { ...files, 'node_modules/typescript/package.json': { version: '5.4.5' } }
    expectRefusal('TypeScript 5.4.5 is not supported', createProject(root, undefined, old))
  })

  test('with a misspelt rule', () => {
    const project = createProject(root, '7', { ...files, 'tsconfig.json': tsconfig({ 'wrong-keys': 'off' }) })
    expectRefusal('there is no rule "wrong-keys"', project)
  })

  test("without modelcast's types", () => {
    const project = createProject(root, '7', { ...files, 'a.ts': "import * as t from '@modelcast/core/t'" })
    writeFileSync(join(project, 'package.json'), JSON.stringify({ name: '@modelcast/core', exports: { './t': null } }))
    expectRefusal('cannot find "@modelcast/core/t"', project)
  })

  test('rather than fix a file whose encoding it does not know', () => {
    const bytes = Buffer.from(MISTAKE.replace('😀', ''), 'latin1')
    const project = createProject(root, '7', { ...files, 'a.ts': bytes })
    expectRefusal('Save it as UTF-8', project, '--fix')
    expect(readFileSync(join(project, 'a.ts'))).toEqual(bytes)
  })
})
