import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../test/outcomes'
import * as here from '../index'

// Minified, as an application's own bundle would hold it.
const [bundle] = buildSync({
  entryPoints: [fileURLToPath(new URL('../index.ts', import.meta.url))],
  bundle: true,
  minify: true,
  globalName: 'core',
  write: false,
}).outputFiles
const there = new Function(`${bundle.text}; return core`)()

describe.each([
  ['this copy uses another', here, there],
  ['another copy uses this', there, here],
])('with two copies of core, %s', (_, user, maker) => {
  const { t } = maker
  class Login extends maker.Model({ name: t.string(), key: t.secret(), tags: t.array(t.int()).default([]) }) {
    greeting = `Hi ${this.name}`
  }
  const input = { name: 'Ada', key: 'hunter2' }

  it('recognises its errors', () => {
    expect(Login.safeParse({}).error).toBeInstanceOf(user.ValidationError)
    expect(() => t.int({ no: 1 }).parse(1)).toThrow(user.DefinitionError)
    expect(Login.parse(input).key).toBeInstanceOf(user.Secret)
  })

  it('nests and extends its models', () => {
    const Session = user.Model({ logins: user.t.array(user.t.union([Login, t.null()])) })
    expect(Session.parse({ logins: [input] }).logins[0]).toBeInstanceOf(Login)
    expect(issuesOf(Session, { logins: [{ ...input, name: 1 }] })).toEqual([
      'string_type at logins.0.name',
      'none_required at logins.0',
    ])
    expect(issuesOf(user.Model({}).extend(Login), {})).toEqual(['missing at name', 'missing at key'])
  })

  it('copies, compares and dumps its instances', () => {
    const login = Login.parse(input)
    const renamed = user.copy(login, { update: { name: 'Bo' } })
    expect([renamed.greeting, [...user.fieldsSet(renamed)]]).toEqual(['Hi Bo', ['name', 'key']])
    expect(user.equals(user.validate(login), user.copy(login, { deep: true }))).toBe(true)
    expect(user.dump(login, { revealSecrets: true, excludeUnset: true })).toEqual(input)
  })
})
