// Records what this checkout promises, in the folder of a release. Usage: record-release COMMIT
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { serialize } from 'node:v8'
import { freeze, hash, pack, toJson } from 'modelcast'
import { Drafts } from '../../apps/playground/src/state/drafts'
import { toFragment } from '../../apps/playground/src/state/link'
import { listPages, readExamples } from '../doc-examples'
import { PUBLIC_ENTRIES } from '../entries'
import { declaredExports } from '../exports'
import { buildPrograms } from '../programs'
import { PLAYGROUND_STATE, storageOver } from './playground'

const root = fileURLToPath(new URL('../..', import.meta.url))
const folder = new URL(`${process.argv[2]}/`, import.meta.url)

function save(name: string, data: unknown): void {
  writeFileSync(new URL(name, folder), `${JSON.stringify(data, undefined, 2)}\n`)
}

// Loaded before a program, this lists on standard error the message of each issue and each error that is made.
const LIST_MESSAGES = `
  const list = (message) => process.stderr.write(JSON.stringify(message) + '\\n')
  Object.defineProperty(Object.prototype, 'message', { set(value) {
    list(value)
    Object.defineProperty(this, 'message', { value, writable: true, enumerable: true, configurable: true })
  } })
  for (const name of ['Error', 'TypeError']) globalThis[name] = new Proxy(globalThis[name], {
    construct: (type, args, target) => (/^\\d+ issue/.test(args[0]) || list(args[0] ?? ''), Reflect.construct(type, args, target)),
  })`

async function recordManual(): Promise<void> {
  const examples = listPages(root).flatMap((page) => readExamples(root, page))
  const sources = new Map(examples.map(({ page, line, code }) => [`${page}:${line}`, code]))
  const programs = await buildPrograms(sources)
  const manual: object[] = []
  for (const [name, code] of sources) {
    const { stdout } = await programs.run(name)
    const { stderr } = await programs.run(name, [
      '--import',
      `data:text/javascript,${encodeURIComponent(LIST_MESSAGES)}`,
    ])
    const messages = (stderr.match(/^".+"$/gm) ?? [])
      .map((line): string => JSON.parse(line))
      .filter((message) => !code.includes(message))
      .flatMap((message) => [message, JSON.stringify(message).slice(1, -1)])
      .sort((a, b) => b.length - a.length)
    const output = messages.reduce((text, message) => text.replaceAll(message, '<message>'), stdout)
    manual.push({ name, code: code.split('\n'), output: output.split('\n') })
  }
  programs.remove()
  save('manual.json', manual)
}

async function recordStored(): Promise<void> {
  const { VALUES } = await import(new URL('values.ts', folder).href)
  const values = Object.entries<never[]>(VALUES).map(([name, [type, input]]) => {
    const value: unknown = (type as { parse(input: unknown): unknown }).parse(input)
    const json = toJson(value, { type, revealSecrets: true })
    const packed = serialize(pack(value, { type })).toString('base64')
    return [name, { json, packed, hash: hash(freeze(value, { type }), { type }) }]
  })
  const storage = {}
  new Drafts(storageOver(storage), null).save({ title: 'Notes', state: PLAYGROUND_STATE })
  save('stored.json', { values: Object.fromEntries(values), link: await toFragment(PLAYGROUND_STATE), storage })
}

save('exports.json', declaredExports(PUBLIC_ENTRIES))
await recordManual()
await recordStored()
