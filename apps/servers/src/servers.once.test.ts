import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Validator } from '@seriousme/openapi-schema-validator'
import openapiTypescript, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { SERVERS } from './servers.ts'

const app = fileURLToPath(new URL('..', import.meta.url))
const names = Object.keys(SERVERS)
const [servers, documents] = [{}, {}]
let scratch = ''

const fileAsBlob = ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined)

beforeAll(async () => {
  mkdirSync(join(app, '.cache'), { recursive: true })
  scratch = mkdtempSync(join(app, '.cache/clients-'))
  for (const name of names) {
    servers[name] = await SERVERS[name](0)
    documents[name] = await (await fetch(`${servers[name].url}/openapi.json`)).text()
    const types = await openapiTypescript(documents[name], { transform: fileAsBlob, defaultNonNullable: false })
    mkdirSync(join(scratch, name))
    writeFileSync(join(scratch, name, 'api.ts'), astToString(types))
    copyFileSync(join(app, 'client/calls.ts'), join(scratch, name, 'calls.ts'))
  }
  writeFileSync(
    join(scratch, 'tsconfig.json'),
    JSON.stringify({ extends: join(app, '../../tsconfig.base.json'), include: ['.'] }),
  )
})

afterAll(async () => {
  await Promise.all(Object.values(servers).map((server) => server.close()))
  rmSync(scratch, { recursive: true })
})

it('has clients that compile', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  expect(spawnSync(process.execPath, [tsc, '-p', scratch], { encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})

describe.each(names)('the %s app', (name) => {
  it('has a valid OpenAPI document, with each model once', async () => {
    const document = JSON.parse(documents[name])
    expect(Object.keys(document.components.schemas).sort()).toEqual([
      'Avatar',
      'NewUser',
      'User',
      'UserPage',
      'UserPatch',
    ])
    expect(await new Validator().validate(document)).toEqual({ valid: true })
  })

  it('answers its client', async () => {
    const { callEverything } = await import(join(scratch, name, 'calls.ts'))
    expect(await callEverything(servers[name].url)).toEqual({
      created: [201, ['full_name', 'email', 'role', 'id', 'created_at', 'avatar_bytes']],
      hash: undefined,
      refused: [400, ['email', 'password']],
      page: [1, ['Bo']],
      patched: ['Ada L.', 'admin'],
      uploaded: 6,
    })
  })
})
