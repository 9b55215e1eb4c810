import { deflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { workAt } from './address'
import { fromFragment, MAX_LINK_BYTES, toFragment } from './link'
import { State } from './state'

// People keep links. This one must open in every release.
const VERSION_1 =
  'v1.eJxlUMtOxDAM_BUrl92VyorHrbcViBtcELde0tSFSEkaxQ7aqsoH8R38GE4L7IGbZzyesb0oMw2oWmV9nBLDAk-CXQMMBcY0edj5ShhNvOtCF4zTRHCvx69PwDNjGGgb2S9AqJla4KMNvD9AOcBSuqAaZUPMLCELdGoVdaqV8ua2U1Ckz3OsO6yuFepeEJl39Fpg1ImkvSjiZI34jNoRNipk50506gmDkJyycOgjzxdyVZZGDdnH6tDPJ2c1_Vng2bg84GsgvFhs3AOOOjv-p32W1F8p5X79x6NFN1yUCT9Quxc0Cet81coOP_fIFn57-ZS5vqXem95qvpoiBh3t1d3xWpXyDS3fjr8'

const linkTo = (text: string | Uint8Array) => `v1.${deflateSync(text).toString('base64url')}`

test('a link of version 1 opens', async () => {
  expect(await fromFragment(VERSION_1)).toEqual({
    code: "import { Model, t } from 'modelcast'\n\nclass Café extends Model({ seats: t.int() }) {}\n",
    input: '{ "seats": "12" }',
    type: 'Café',
    format: 'json',
    prefix: '',
    locale: 'default',
    tab: 'schema',
    rawIssues: false,
    parse: { strict: false, nullAsAbsent: true, emptyAsAbsent: false, exactNumbers: false },
    dump: {
      byAlias: false,
      excludeUnset: true,
      excludeDefaults: false,
      excludeNull: true,
      excludeComputed: false,
      subclassFields: false,
      revealSecrets: true,
      sortKeys: false,
    },
    schema: { mode: 'output', target: 'openapi-3.0' },
  })
})

test.each(['', 'é 😀 \u0000 \ud800', '\ufeffa\r\nb', '</script> #?&%20', '😀'.repeat(100_000)])(
  'text comes back from a link as it was (%#)',
  async (text) => {
    const state = State.parse({ code: text, input: text })
    const fragment = await toFragment(state)
    expect(fragment).toMatch(/^v1\.[\w-]+$/)
    expect(await fromFragment(fragment)).toEqual(state)
  },
)

test('a setting that a link lacks gets its default', async () => {
  const state = await fromFragment(linkTo('{"code":"a","input":"b"}'))
  expect(state).toMatchObject({ tab: 'result', dump: { byAlias: true }, schema: { target: 'draft-2020-12' } })
})

describe('a link is refused, with the cause', () => {
  test.each([
    ['cut short', VERSION_1.slice(0, -20)],
    ['one character changed', `${VERSION_1.slice(0, 90)}${VERSION_1[90] === 'A' ? 'B' : 'A'}${VERSION_1.slice(91)}`],
    ['no version', VERSION_1.slice(3)],
    ['no payload', 'v1.'],
    ['not base64', 'v1.%%%'],
    ['not UTF-8', linkTo(new Uint8Array([0xff]))],
    ['not JSON', linkTo('hello')],
    ['not a state', linkTo('{"code":1}')],
  ])('%s', async (_, fragment) => {
    await expect(fromFragment(fragment)).rejects.toThrow('This link is damaged')
  })

  test('from a later release', async () => {
    await expect(fromFragment('v2.abc')).rejects.toThrow('newer playground')
  })

  test('naming no example', async () => {
    await expect(workAt('example=nothing')).rejects.toThrow('an example that does not exist')
  })

  test('expanding past the limit', async () => {
    await expect(fromFragment(linkTo(new Uint8Array(16 * MAX_LINK_BYTES)))).rejects.toThrow('more than 1 MiB')
  })
})

test('the largest link that can be made also opens', async () => {
  const empty = State.parse({ code: '', input: '' })
  const code = 'a'.repeat(MAX_LINK_BYTES - JSON.stringify(empty).length)
  expect((await fromFragment(await toFragment({ ...empty, code }))).code).toHaveLength(code.length)
  await expect(toFragment({ ...empty, code: `${code}a` })).rejects.toThrow('at most 1 MiB')
})
