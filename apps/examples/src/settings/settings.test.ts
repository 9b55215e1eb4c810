import { inspect } from 'node:util'
import { toJson } from 'modelcast'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { load } from './settings'

const DATABASE_URL = 'postgres://app:hunter2@db.example.com:5432/app'
const API_KEY = 'key-0123456789abcdef'
const NAMES = ['DATABASE_URL', 'API_KEY', 'PORT', 'DEBUG', 'LOG_LEVEL', 'REQUEST_TIMEOUT', 'ALLOWED_ORIGINS']

function parseEnvironment(variables) {
  for (const name of NAMES) vi.stubEnv(name, variables[name])
  try {
    return { data: load() }
  } catch (error) {
    return { error, issues: error.issues }
  }
}
afterEach(() => vi.unstubAllEnvs())

describe('settings from process.env', () => {
  it('converts each variable', () => {
    const { data } = parseEnvironment({
      DATABASE_URL,
      API_KEY,
      PORT: '9000',
      DEBUG: 'on',
      REQUEST_TIMEOUT: 'PT2M',
      ALLOWED_ORIGINS: 'https://a.example.com, https://b.example.com',
    })
    expect(data).toMatchObject({ port: 9000, debug: true, logLevel: 'info' })
    expect([data.databaseUrl.reveal(), data.apiKey.reveal()]).toEqual([DATABASE_URL, API_KEY])
    expect(data.requestTimeout.total('seconds')).toBe(120)
    expect([data.allows('https://b.example.com'), data.allows('https://c.example.com')]).toEqual([true, false])
  })

  it('gives an empty variable its default, and reads "false" as false', () => {
    const { data } = parseEnvironment({ DATABASE_URL, API_KEY, PORT: '', ALLOWED_ORIGINS: '', DEBUG: 'false' })
    expect(data).toMatchObject({ port: 8080, allowedOrigins: [], debug: false })
    expect(Object.isFrozen(data)).toBe(true)
  })

  it('names every variable that is wrong', () => {
    const { issues } = parseEnvironment({ DATABASE_URL: 'mysql://db.example.com', PORT: '80a', ALLOWED_ORIGINS: 'x' })
    expect(issues.map(({ path, code }) => [...path, code])).toEqual([
      ['DATABASE_URL', 'url_scheme'],
      ['API_KEY', 'missing'],
      ['PORT', 'int_parsing'],
      ['ALLOWED_ORIGINS', 0, 'url_parsing'],
    ])
  })

  it('shows no secret, whether it is valid or not', () => {
    const { data } = parseEnvironment({ DATABASE_URL, API_KEY })
    const { error } = parseEnvironment({ DATABASE_URL: DATABASE_URL.replace('postgres', 'mysql'), API_KEY: 'key-01' })
    expect(error.issues).toHaveLength(2)
    for (const shown of [toJson(data), inspect(data), inspect(error, { depth: null })]) {
      expect(shown).not.toMatch(/hunter2|key-01/)
    }
  })
})
