import { describe, expect, it } from 'vitest'
import { thrownIssues } from '../../../../test/outcomes'
import { Model, t, validated } from '../index'

class User extends Model({ id: t.int().alias('ID') }) {}

describe('validated', () => {
  it('parses arguments as a constructor would, and keeps this, name and length', () => {
    function move(user, steps) {
      return [this, user, steps]
    }
    const wrapped = validated([User, t.int().default(1)], move)
    expect(wrapped.call('self', { id: '1' })).toStrictEqual(['self', new User({ id: 1 }), 1])
    expect([wrapped.name, wrapped.length]).toEqual(['move', 2])
  })

  it('reports every argument, by position or by name', () => {
    const call = (options) => () => validated([User, t.int()], () => expect.unreachable(), options)({})
    expect(thrownIssues(call())).toEqual(['missing at 0.id', 'missing_argument at 1'])
    expect(thrownIssues(call({ names: ['user', 'n'] }))).toEqual(['missing at user.id', 'missing_argument at n'])
  })

  it('parses the result', () => {
    const echo = validated([t.unknown()], (value) => value, { returns: t.int() })
    expect([echo('1'), thrownIssues(() => echo('x'))]).toEqual([1, ['int_parsing at return']])
  })

  it('awaits the result, and rejects where an async function would', async () => {
    const echo = validated([t.string()], async (value) => value, { returns: t.int() })
    await expect(echo('1')).resolves.toBe(1)
    await expect(echo('x')).rejects.toMatchObject({ issues: [{ path: ['return'] }] })
    await expect(echo(1)).rejects.toMatchObject({ issues: [{ path: [0] }] })
  })
})
