import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { Model, t, toSnake } from '@modelcast/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { loadSettings } from './index'

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'modelcast-settings-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

function errorOf(type, options) {
  try {
    loadSettings(type, { prefix: 'APP_', env: {}, ...options })
  } catch (error) {
    return error
  }
  throw new Error('The settings were valid.')
}
const placesOf = (error) => error.issues.map(({ code, path, params }) => [code, path.join('.'), params.source])

class Db extends Model({ hostName: t.string(), port: t.int().default(5432) }, { aliasGenerator: toSnake }) {}
class Settings extends Model({ db: Db, ports: t.array(t.int()).default([]), key: t.secret(t.int()).optional() }) {}

describe('sources', () => {
  it('go from overrides down to defaults', () => {
    const type = t.object(Object.fromEntries([...'abcdefg'].map((name) => [name, t.string().default('default')])))
    const all = (names, value) => Object.fromEntries([...names].map((name) => [name, value]))
    const folder = folderWith({
      '.env': 'A=first\nB=first\nC=first\nD=first',
      '.env.local': 'A=second\nB=second\nC=second',
      ...all(['s/a', 's/b', 's/c', 's/d', 's/e'], 'secret'),
    })
    const settings = loadSettings(type, {
      overrides: { a: 'override' },
      env: all('AB', 'env'),
      envFiles: [join(folder, '.env'), pathToFileURL(join(folder, '.env.local'))],
      secretsDir: join(folder, 's'),
      base: all('abcdef', 'base'),
    })
    expect(Object.values(settings)).toEqual(['override', 'env', 'second', 'first', 'secret', 'base', 'default'])
  })

  it('include process.env, which is never changed', () => {
    vi.stubEnv('SHOP_DB__HOST_NAME', 'h')
    onTestFinished(() => vi.unstubAllEnvs())
    const envFiles = [join(folderWith({ '.env': 'SHOP_DB__PORT=1' }), '.env')]
    expect(loadSettings(Settings, { prefix: 'SHOP_', envFiles }).db).toStrictEqual(new Db({ hostName: 'h', port: 1 }))
    expect(process.env.SHOP_DB__PORT).toBeUndefined()
  })

  it('read secrets as Kubernetes mounts them, and skip a folder that is not there', () => {
    const secretsDir = folderWith({ '..data/key': '7\n', 'other/file': '' })
    symlinkSync('..data/key', join(secretsDir, 'key'))
    const type = t.object({ key: t.int().optional() })
    expect(loadSettings(type, { env: {}, secretsDir })).toEqual({ key: 7 })
    expect(loadSettings(type, { env: {}, secretsDir: join(secretsDir, 'none') })).toEqual({})
  })

  it.each([
    ['a .env that is a folder', { '.env/x': '' }, '.env'],
    ['a .env in UTF-16', { '.env': Buffer.from('\ufeffAPP_KEY=1', 'utf16le') }, '.env'],
    ['a secret that is a folder', { 'secrets/app_key/x': '' }, 'secrets/app_key'],
    ['a secret that is not text', { 'secrets/app_key': Buffer.from([0xff]) }, 'secrets/app_key'],
    ['a folder of secrets that is a file', { secrets: '' }, 'secrets'],
  ])('name %s', (_, files, name) => {
    const folder = folderWith(files)
    const error = errorOf(Settings, { envFiles: [join(folder, '.env')], secretsDir: join(folder, 'secrets') })
    expect(error.message).toContain(`Cannot read settings from ${join(folder, name)}: `)
  })
})

describe('values', () => {
  it('are converted in a strict model too', () => {
    expect(loadSettings(t.object({ n: t.int() }, { strict: true }), { env: { N: '1' } })).toEqual({ n: 1 })
  })

  it('reach a hook, t.json and a transform as text', () => {
    const type = t.object({
      a: t.array(t.int()).before((text) => text.split(';')),
      b: t.json(t.array(t.int())),
      c: t.string().transform((text) => [text.length], t.array(t.int())),
    })
    expect(loadSettings(type, { env: { A: '1;2', B: '[3]', C: 'x,y' } })).toEqual({ a: [1, 2], b: [3], c: [3] })
  })

  it('keep every digit of a long number in JSON', () => {
    const env = { IDS: '[9007199254740993, "1"]' }
    expect(loadSettings(t.object({ ids: t.array(t.bigint()) }), { env }).ids).toEqual([9007199254740993n, 1n])
  })

  it("are on the value's side in overrides", () => {
    const cents = t.codec(t.number(), t.int(), { decode: (euros) => euros * 100, encode: (value) => value / 100 })
    const type = t.object({ a: cents, b: cents, db: Db, copies: t.array(Db) })
    const overrides = { a: 5, db: { hostName: 'o' }, copies: [{ hostName: 'c' }] }
    expect(loadSettings(type, { env: { A: '1', B: '1', DB__PORT: '2' }, overrides })).toEqual({
      a: 5,
      b: 100,
      db: new Db({ hostName: 'o', port: 2 }),
      copies: [new Db({ hostName: 'c' })],
    })
  })

  it('are merged over a base that has a field at the path of its alias', () => {
    const at = (key) => t.int().alias({ path: ['pool', key] })
    const type = t.object({ min: at('low'), max: at('high') })
    const base = { pool: { low: 1, high: 2 } }
    expect(loadSettings(type, { env: { MAX: '9' }, base })).toEqual({ min: 1, max: 9 })
    expect(placesOf(errorOf(type, { env: { APP_MAX: 'x' }, base }))).toEqual([['int_parsing', 'APP_MAX', 'env']])
  })

  it('reach no prototype', () => {
    const type = t.object({ any: t.record(t.unknown()) })
    const { any } = loadSettings(type, { env: { ANY: '{"__proto__":{"a":1}}', ANY__CONSTRUCTOR__PROTOTYPE__B: '1' } })
    expect([Object.keys(any), any.a, {}.b]).toEqual([['__proto__', 'constructor'], undefined, undefined])
  })
})

describe('issues', () => {
  it('name the variable as it was spelt, and its source', () => {
    const file = join(folderWith({ '.env': 'app_ports=1,x' }), '.env')
    expect(errorOf(Settings, { env: { APP_DB__PORT: '80a' }, envFiles: [file] }).message.split('\n')).toEqual([
      '3 issues in Settings',
      '  APP_DB__HOST_NAME: This field is required',
      '  APP_DB__PORT: Expected an integer, but the text is not one [env] (got "80a")',
      `  app_ports[1]: Expected an integer, but the text is not one [${file}] (got "x")`,
    ])
  })

  it.each([
    [{ env: { APP_DB: '{"host_name":1}' } }, ['string_type', 'APP_DB.host_name', 'env']],
    [{ env: { APP_DB: '{' } }, ['json_invalid', 'APP_DB', 'env']],
    [{ env: { APP_DB: '{', APP_DB__HOST_NAME: 'h' } }, ['json_invalid', 'APP_DB', 'env']],
    [{ base: { db: { hostName: 1 } } }, ['string_type', 'db.host_name', 'base']],
    [{ overrides: { db: { hostName: 1 } } }, ['string_type', 'db.host_name', 'overrides']],
    [{}, ['missing', 'APP_DB', undefined]],
  ])('say where %j is wrong', (options, place) => {
    expect(placesOf(errorOf(Settings, options))).toEqual([place])
  })

  it('show no secret, and nothing from a secret file, broken JSON or an unknown variable', () => {
    const secretsDir = folderWith({ app_ports: 'hunter1' })
    const env = { APP_KEY: 'hunter2', app_key: 'hunter3', APP_DB: '{hunter4', APP_KYE: 'hunter5' }
    const error = errorOf(Settings, { env, secretsDir, unknown: 'forbid' })
    expect(error.issues).toHaveLength(5)
    expect(inspect(error, { depth: null })).not.toContain('hunter')
  })

  it('refuse a variable of the prefix that no field reads, if asked to', () => {
    const env = { APP_DB__HOST_NAME: 'h', APP_DB__PROT: '1', APP_PROTS: '1', PATH: '/bin' }
    expect(placesOf(errorOf(Settings, { env, unknown: 'forbid' }))).toEqual([
      ['extra_forbidden', 'APP_DB__PROT', 'env'],
      ['extra_forbidden', 'APP_PROTS', 'env'],
    ])
  })

  it("leave the environment's other variables alone where there is no prefix", () => {
    const envFiles = [join(folderWith({ '.env': 'PROTS=1' }), '.env')]
    const error = errorOf(Settings, { prefix: '', env: { DB__HOST_NAME: 'h', PATH: '/' }, envFiles, unknown: 'forbid' })
    expect(placesOf(error)).toEqual([['extra_forbidden', 'PROTS', envFiles[0]]])
  })

  it("take the call's messages", () => {
    const error = errorOf(Settings, { env: { APP_DB: '{' }, messages: { json_invalid: 'Kein JSON' } })
    expect(error.issues[0].message).toBe('Kein JSON [env]')
  })
})

describe('a wrong call', () => {
  it.each([
    [Settings, { envFile: '.env' }, /envFile/],
    [Settings, { envFiles: '.env' }, /an array of paths/],
    [Settings, { overrides: { prots: [] } }, /prots/],
    [t.int(), {}, /takes a model/],
  ])('throws (%#)', (type, options, message) => {
    expect(() => loadSettings(type, { env: { DB__HOST_NAME: 'h' }, ...options })).toThrow(message)
  })
})
