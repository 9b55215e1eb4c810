import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { outcome, refused } from '../../../../../../test/outcomes'
import { dump, Model, t, toConstantCase } from '../../../index'

const Search = t.object({ q: t.string().optional(), tags: t.array(t.string()).alias('tag').default([]) })

function formData(query) {
  const form = new FormData()
  for (const [key, value] of new URLSearchParams(query)) form.append(key, value)
  return form
}

describe.each([
  ['URLSearchParams', (query) => new URLSearchParams(query)],
  ['FormData', formData],
])('%s', (_, form) => {
  it.each([
    ['q=x&tag=a', { q: 'x', tags: ['a'] }],
    ['tag=a&tag=b', { tags: ['a', 'b'] }],
    ['__proto__=x', { tags: [] }],
    ['q=x&q=y', refused('string_type at q')],
  ])('reads %s', (query, expected) => {
    expect(outcome(Search, form(query))).toEqual(expected)
  })

  it('drops empty values under emptyAsAbsent', () => {
    expect(Search.parse(form('q=&tag=&tag=a'), { emptyAsAbsent: true })).toEqual({ tags: ['a'] })
  })

  it('fills any sort of list from one value', () => {
    const type = t.object({
      set: t.set(t.int()).nullable(),
      tuple: t.tuple([t.int()]),
      keys: t.secret(t.array(t.int())),
    })
    expect(dump(type.parse(form('set=1&tuple=2&keys=3')), { revealSecrets: true })).toEqual({
      set: new Set([1]),
      tuple: [2],
      keys: [3],
    })
  })

  it('fills a record', () => {
    expect(t.record(t.array(t.int())).parse(form('a=1&b=2&b=3'))).toEqual({ a: [1], b: [2, 3] })
  })

  it('reaches prepare as a plain object', () => {
    const type = t.object({ a: t.int() }, { prepare: ({ old }) => ({ a: old }) })
    expect(type.parse(form('old=1'))).toEqual({ a: 1 })
  })
})

describe('FormData', () => {
  it('keeps a file', () => {
    const form = new FormData()
    form.append('upload', new Blob(['abc']))
    expect(t.object({ upload: t.instanceOf(Blob) }).parse(form).upload.size).toBe(3)
  })
})

describe('process.env', () => {
  it('is read as it is', () => {
    vi.stubEnv('APP_PORT', '')
    vi.stubEnv('APP_DEBUG', 'off')
    onTestFinished(() => vi.unstubAllEnvs())
    const Settings = Model(
      { appPort: t.int().default(8080), appDebug: t.boolean() },
      { aliasGenerator: toConstantCase, emptyAsAbsent: true },
    )
    expect({ ...Settings.parse(process.env) }).toEqual({ appPort: 8080, appDebug: false })
  })
})
