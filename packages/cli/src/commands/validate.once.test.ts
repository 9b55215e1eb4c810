import { once } from 'node:events'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import { project } from '../../test/project'

const MODELS = {
  'm.mjs': `
    import { t } from 'modelcast'
    export default t.object({ id: t.int(), pin: t.secret(t.int()).optional() }, { extra: 'forbid' })`,
}
const fromRoot = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8')

describe('modelcast validate', () => {
  it('sorts the items of several files, and reports to programs', async () => {
    const { run, read } = project({ ...MODELS, 'a.yaml': 'id: 1', 'b.csv': 'ID\n2\nx\n' })
    const args = [
      'validate',
      'm.mjs',
      'a.yaml',
      'b.csv',
      '-',
      '--json',
      '--valid',
      'ok.ndjson',
      '--invalid',
      'no.ndjson',
    ]
    const { code, stdout, stderr } = await run(args, '{"id":3}\n{"id":"y"}')
    const issue = { line: 3, column: 1, path: ['id'], code: 'int_parsing', message: expect.any(String) }
    expect(JSON.parse(stdout)).toEqual({
      issues: [
        { file: 'b.csv', ...issue },
        { file: '<stdin>', ...issue, line: 2, column: 7 },
      ],
      items: 5,
      valid: 3,
      invalid: 2,
      counts: [{ code: 'int_parsing', field: 'id', count: 2 }],
    })
    expect(read('ok.ndjson')).toBe('{"id":1}\n{"ID":"2"}\n{"id":3}\n')
    expect(JSON.parse(read('no.ndjson').split('\n')[0])).toEqual({
      file: 'b.csv',
      line: 3,
      issues: [issue],
      item: { ID: 'x' },
    })
    expect([code, stderr]).toEqual([1, ''])
  })

  it('exits with 0 for valid items, which it can pass down a pipe', async () => {
    expect(await project(MODELS).run(['validate', 'm.mjs', '-', '--valid', '-'], '{"id":1}')).toEqual({
      code: 0,
      stdout: '{"id":1}\n',
      stderr: '1 item: 1 valid, 0 invalid\n',
    })
  })

  it('prints no control character and no secret', async () => {
    const { stdout } = await project(MODELS).run(
      ['validate', 'm.mjs', '-'],
      '{"id":"\\u001b[2J","\\u009b":1,"pin":"hunter2"}',
    )
    expect(stdout).toContain('\\u001b[2J')
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}|hunter2/u)
  })

  it('leaves an earlier output as it was when a file is cut off', async () => {
    const { run, read, list } = project({ ...MODELS, 'a.json': '[{"id":1},{"id"', 'ok.ndjson': 'earlier' })
    const { code, stderr } = await run([
      'validate',
      'm.mjs',
      'a.json',
      '--each',
      '--valid',
      'ok.ndjson',
      '--invalid',
      'no.ndjson',
    ])
    expect(stderr).toMatch(/^error: a.json:1:16: .*cut off/)
    expect([code, read('ok.ndjson'), list()]).toEqual([2, 'earlier', ['a.json', 'm.mjs', 'ok.ndjson']])
  })

  it.each([
    [['--valid', 'link.ndjson'], 'it is also an input'],
    [['--valid', 'b.ndjson', '--invalid', './b.ndjson'], 'name the same file'],
    [['--valid', 'b.csv'], 'written as NDJSON'],
    [['m.mjs'], 'Pass --format'],
  ])('cannot run with %j', async (args, message) => {
    const { run, folder, list } = project({ ...MODELS, 'a.ndjson': '{"id":1}' })
    symlinkSync('a.ndjson', join(folder, 'link.ndjson'))
    expect(await run(['validate', 'm.mjs', 'a.ndjson', ...args])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
    expect(list()).toEqual(['a.ndjson', 'link.ndjson', 'm.mjs'])
  })

  it.each([
    ['a closed pipe', (child) => child.stdout.destroy(), 1],
    ['Ctrl+C', (child) => child.kill('SIGINT'), 130],
  ])('ends quietly on %s, and leaves no file', async (_, interrupt, expected) => {
    const { start, list } = project({ ...MODELS, 'a.ndjson': '{}\n'.repeat(300_000) })
    const child = start('validate', 'm.mjs', 'a.ndjson', '--invalid', 'no.ndjson')
    child.stdout.once('data', () => interrupt(child))
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
    expect([code, stderr, list()]).toEqual([expected, '', ['a.ndjson', 'm.mjs']])
  })

  it.each(['docs/command.md', 'docs/recipes/clean-a-file.md'])('prints what %s shows', async (page) => {
    const manual = fromRoot(page)
    const files = [...manual.matchAll(/^`(\S+)`:\n\n```\w+\n(.*?)^```/gms)].map(([, name, content]) => [name, content])
    const penguins = fromRoot('apps/examples/node_modules/vega-datasets/data/penguins.json')
    const [, command, shown] = /^npx modelcast (validate[^\n]*)\n```\n\n```text\n(.*?)^```/ms.exec(manual)
    const { stdout } = await project({ ...Object.fromEntries(files), 'penguins.json': penguins }).run(
      command.split(' '),
    )
    expect(stdout).toBe(shown)
  })
})
