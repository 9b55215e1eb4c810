import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { dump, Model, t, toSnake, ValidationError } from '@modelcast/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { loadSettings } from '../src/index'

const snake = { aliasGenerator: toSnake }
const orNull = (type) => type.nullable().default(null)
const Pool = Model({ maxSize: t.int().default(5), idle: t.number().default(1.5) }, snake)
const Db = Model({ host: t.string(), port: t.int().default(5432), pool: orNull(Pool) })
const Disk = Model({ kind: t.literal('disk'), folder: t.string() })
const Bucket = Model({ kind: t.literal('bucket'), region: t.string().default('eu') })

// The same model is in record.py.
const Settings = Model(
  {
    name: t.string(),
    port: t.int({ min: 1 }).default(8080),
    debug: t.boolean().default(false),
    ratio: orNull(t.number()),
    logLevel: t.literal('info', 'warn').default('info'),
    workers: t.literal(1, 2).default(1),
    tags: orNull(t.array(t.string())),
    ports: t.array(t.int()).default([]),
    limits: t.record(t.int()).default({}),
    db: orNull(Db),
    replicas: t.array(Db).default([]),
    store: orNull(t.union([Disk, Bucket], { discriminator: 'kind' })),
    either: t.union([t.array(t.int()), t.string()]).default('none'),
    token: t.string().alias({ input: 'API_TOKEN' }).default('none'),
    url: t
      .string()
      .alias({ input: ['DATABASE_URL', 'DB_URL'] })
      .default('none'),
  },
  snake,
)

function answer({ env = {}, files = [], secrets = {}, overrides, prefix = 'APP_', delimiter }) {
  const folder = mkdtempSync(join(tmpdir(), 'modelcast-settings-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const envFiles = files.map((_, index) => join(folder, `${index}.env`))
  for (const [index, text] of files.entries()) if (text !== null) writeFileSync(envFiles[index], text)
  const secretsDir = join(folder, 'secrets')
  mkdirSync(secretsDir)
  for (const [name, text] of Object.entries(secrets)) writeFileSync(join(secretsDir, name), text)
  try {
    const settings = loadSettings(Settings, {
      env,
      envFiles,
      secretsDir,
      overrides,
      prefix,
      nestedDelimiter: delimiter,
    })
    return { value: dump(settings, { byAlias: true, excludeDefaults: true }) }
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return { refused: error.issues.map(({ code }) => code).sort() }
  }
}

const lines = readFileSync(new URL('answers.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
const cases = lines.map((line) => JSON.parse(line))
const titled = (some) => some.map((one) => [JSON.stringify({ ...one, pydantic: undefined, differs: undefined }), one])

describe('loadSettings', () => {
  it.each(titled(cases.filter(({ differs }) => !differs)))('agrees with pydantic-settings on %s', (_, given) => {
    expect(answer(given)).toEqual(given.pydantic)
  })

  it.each(titled(cases.filter(({ differs }) => differs)))('differs on purpose on %s', (_, given) => {
    expect(answer(given)).toEqual(given.differs.answer)
    expect(given.differs.answer).not.toEqual(given.pydantic)
  })
})
