import { deserialize } from 'node:v8'
import { freeze, fromJson, hash, toJson, unpack } from 'modelcast'
import { describe, expect, it } from 'vitest'
import { Drafts } from '../../apps/playground/src/state/drafts'
import { fromFragment } from '../../apps/playground/src/state/link'
import { observe } from '../observe'
import { PLAYGROUND_STATE, storageOver } from './playground'
import { RELEASES, recorded } from './releases'

describe.each(RELEASES)('what release %s stored', async (release) => {
  const { VALUES } = await import(`./${release}/values.ts`)
  const { values, link, storage } = recorded(release, 'stored')

  describe.each(Object.entries(values))('for %s', (name, stored) => {
    const [type, input] = VALUES[name]
    const textOf = (value) => toJson(value, { type, revealSecrets: true })
    const hashOf = (value) => hash(freeze(value, { type }), { type })

    it('is written and hashed the same', () => {
      expect([textOf(type.parse(input)), hashOf(type.parse(input))]).toEqual([stored.json, stored.hash])
    })

    it('is read from JSON whole', () => {
      const value = fromJson(type, stored.json)
      expect([textOf(value), hashOf(value)]).toEqual([stored.json, stored.hash])
    })

    it('is unpacked whole', () => {
      const value = unpack(type, deserialize(Buffer.from(stored.packed, 'base64')))
      expect([textOf(value), observe(value)]).toEqual([stored.json, observe(type.parse(input))])
    })
  })

  it('as a playground link opens whole', async () => {
    expect(await fromFragment(link)).toMatchObject(PLAYGROUND_STATE)
  })

  it('as a playground draft opens whole', () => {
    expect(new Drafts(storageOver(storage), null).list()).toMatchObject([{ title: 'Notes', state: PLAYGROUND_STATE }])
  })
})
