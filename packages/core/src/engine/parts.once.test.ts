import { beforeEach, describe, expect, it, vi } from 'vitest'

// Some parts are put in by the first call that needs them, so each case has a copy of core that nothing has used.
beforeEach(() => vi.resetModules())

describe("a program's first async call", () => {
  const calls = {
    parseAsync: (_, User) => User.parseAsync({ name: 'taken' }),
    validateAsync: ({ validateAsync }, User) => validateAsync(new User({ name: 'taken' })),
    validated: ({ validated }, User) => validated([User], async (user) => user)({ name: 'taken' }),
  }

  it.each(Object.keys(calls))('runs a waiting check through %s', async (name) => {
    const core = await import('../index')
    const User = core.Model({ name: core.t.string().checkAsync(async (text) => text !== 'taken') })
    await expect(calls[name](core, User)).rejects.toMatchObject({ issues: [{ input: 'taken' }] })
  })
})
