import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { t } from '../../index'

const ID = 'c9ecc20f-acd6-429a-b781-c59f803af240'

describe('t.uuid', () => {
  it.each([ID, ID.toUpperCase(), ID.replaceAll('-', ''), `{${ID}}`, `urn:uuid:${ID}`])('reads %s', (input) => {
    expect(t.array(t.uuid()).parse([input])).toEqual([ID])
  })

  it.each(['', ID.slice(1), `${ID}\n`, `g${ID.slice(1)}`, `{${ID}`])('refuses %j', (input) => {
    expect(issuesOf(t.array(t.uuid()), [input])).toEqual(['uuid_parsing at 0'])
  })

  it('is only ever text', () => {
    expect(issuesOf(t.array(t.uuid()), [[ID]])).toEqual(['uuid_type at 0'])
  })

  it('holds to a version, and to the variant that has versions', () => {
    expect(issuesOf(t.uuid({ version: 4 }), ID)).toEqual([])
    expect(issuesOf(t.uuid({ version: 7 }), ID)).toEqual(['uuid_version'])
    expect(issuesOf(t.uuid({ version: 4 }), ID.replace('b781', '0781'))).toEqual(['uuid_version'])
  })
})
