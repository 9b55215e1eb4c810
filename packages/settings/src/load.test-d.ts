import { Model, t } from '@modelcast/core'
import { expectTypeOf, test } from 'vitest'
import { loadSettings } from './index'

class Db extends Model({ host: t.string(), port: t.int() }) {}
class Settings extends Model({ db: Db, debug: t.boolean() }) {}

test('loadSettings gives an instance, and its overrides may be partial at any depth', () => {
  expectTypeOf(loadSettings(Settings, { overrides: { db: { port: 1 } } })).toEqualTypeOf<Settings>()
  // @ts-expect-error: a port is a number
  loadSettings(Settings, { overrides: { db: { port: true } } })
})
