import { fromJson, pack, toJson, unpack } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { issuesOf, summarise, thrownIssues } from '../../../../../../test/outcomes'
import { copy, equals, extrasOf, Model, t, validate } from '../../../index'

describe('extra with a type', () => {
  class Files extends Model({ id: t.int() }, { extra: t.bytes({ encoding: 'hex' }) }) {}
  const files = () => Files.parse({ id: 1, a: 'ff' })

  it('parses the unknown keys, and writes them by that type', () => {
    for (const each of [
      files(),
      fromJson(Files, toJson(files())),
      unpack(Files, pack(files())),
      copy(files(), { deep: true }),
    ]) {
      expect([extrasOf(each), toJson(each), equals(each, files())]).toEqual([
        { a: Uint8Array.of(255) },
        '{"id":1,"a":"ff"}',
        true,
      ])
    }
  })

  it('holds in parse, new, an update, validate and a derived class', () => {
    const actions = [
      () => Files.parse({ id: 1, a: 1 }),
      () => new Files({ id: 1, a: 1 }),
      () => copy(files(), { update: { a: 1 } }),
      () => validate(Object.assign(files(), { a: 1 })),
      () => Files.extend({}).partial().parse({ a: 1 }),
    ]
    expect(actions.flatMap(thrownIssues)).toEqual(Array(5).fill('bytes_type at a'))
  })

  it('gives way to the option of a call', () => {
    expect(issuesOf(Files, { id: 1, a: 'ff' }, { extra: 'forbid' })).toEqual(['extra_forbidden at a'])
  })

  it('keeps secrets, and runs checks that wait', async () => {
    const Keys = Model({}, { extra: t.secret(t.string().checkAsync(async () => false)) })
    const { issues } = await Keys.safeParseAsync({ a: 'hunter2' })
    expect([summarise(issues), JSON.stringify([issues, new Keys({ a: 'hunter2' })]).includes('hunter2')]).toEqual([
      ['value_error at a'],
      false,
    ])
  })
})
