import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { loadSamples } from '../webhooks/samples'
import { run } from './run'

const folder = mkdtempSync(join(tmpdir(), 'modelcast-examples-'))
afterAll(() => rmSync(folder, { recursive: true }))

const push = loadSamples().find(({ event, payload }) => event === 'push' && payload.commits.length > 0).payload
const text = JSON.stringify(push, null, 2)

function check(content, event = 'push') {
  writeFileSync(join(folder, 'my payload.json'), content)
  return run([event, 'my payload.json'], folder)
}

describe('without arguments', () => {
  const { exitCode, text } = run([], folder)

  it('sums up all the payloads', () => {
    const counts = [...text.matchAll(/ × (\d+)$/gm)].map(([, count]) => Number(count))
    expect([exitCode, counts.reduce((sum, count) => sum + count)]).toEqual([0, 65])
    expect(text).toContain('@Codertocat unlabeled issue #1 "Spelling error in the README file" (bug)')
  })

  it('shows each issue of the damaged one', () => {
    const paths = [...text.matchAll(/^ {4}([\w.[\]]+): (?:Expected|This field)/gm)].map(([, path]) => path)
    expect(paths).toEqual(['sender.id', 'sender.login', 'issue.labels[0].color', 'issue.created_at'])
  })

  it('writes a push back by alias, with its timestamp as ISO text', () => {
    const written = JSON.parse(text.match(/^ {2}\{$[\s\S]*^ {2}\}$/m)[0])
    expect(written.repository).toEqual({ full_name: 'Codertocat/Hello-World', created_at: '2019-05-15T15:19:25.000Z' })
  })
})

describe("with a user's file", () => {
  it.each([
    ['UTF-8', text],
    ['a byte order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('accepts %s', (_, content) => {
    expect(check(content)).toEqual({
      exitCode: 0,
      text: 'my payload.json is a valid push payload.\nCodertocat/Hello-World: @Codertocat pushed 1 commit to branch master',
    })
  })

  it.each([
    ['a wrong value', JSON.stringify({ ...push, forced: 'maybe' }), /^ {2}forced: .*"maybe"/m],
    ['a trailing comma', '{\n  "ref": "a",\n}', /comma/],
    ['a cut-off file', text.slice(0, 500), /line \d+, column \d+/],
    ['an empty file', '', /empty/],
    ['bytes that are not UTF-8', Buffer.from('{"ref": "café"}', 'latin1'), /UTF-8/],
  ])('exits with 1 for %s', (_, content, cause) => {
    expect(check(content)).toEqual({ exitCode: 1, text: expect.stringMatching(cause) })
  })

  it('exits with 1 for the payload of another event', () => {
    expect(check(text, 'issues')).toEqual({ exitCode: 1, text: expect.stringContaining('"action"') })
  })

  it('prints no control character of the payload', () => {
    const { text } = check(JSON.stringify({ ...push, ref: 'refs/heads/\x1b[2J' }))
    expect(text).toMatch(/to branch \uFFFD\[2J$/)
  })

  mkdirSync(join(folder, 'payloads'))
  it.each([
    [['push', 'absent.json'], `Cannot read ${join(folder, 'absent.json')}: there is no such file.`],
    [['push', 'payloads'], 'it is a folder'],
    [['fork', 'a.json'], '"fork" is not an event. Name one of issues, pull_request, push.'],
    [['constructor', 'a.json'], 'is not an event'],
    [['push'], 'Name the file that holds the push payload.'],
    [['push', 'a.json', 'b.json'], 'Name one file, not 2.'],
  ])('exits with 2 for %j', (args, message) => {
    expect(run(args, folder)).toEqual({ exitCode: 2, text: expect.stringContaining(message) })
  })
})

it('explains itself on --help', () => {
  expect(run(['--help'], folder)).toEqual({ exitCode: 0, text: expect.stringMatching(/^Usage:/) })
})
