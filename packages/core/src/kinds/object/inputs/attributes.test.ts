import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../../test/outcomes'
import { Model, t } from '../../../index'

class Row {
  reads = 0
  get id() {
    return String(++this.reads)
  }
  get owner() {
    return new Row()
  }
  get broken() {
    throw new Error('Not loaded')
  }
}

const id = t.int()

describe('fromAttributes', () => {
  it('is needed for an instance of another class, and the message says so', () => {
    expect(Model({ id }).safeParse(new Row()).issues).toMatchObject([
      { code: 'model_type', message: expect.stringContaining('fromAttributes') },
    ])
  })

  it('reads each getter once', () => {
    const row = new Row()
    expect([Model({ id }, { fromAttributes: true }).parse(row).id, row.reads]).toEqual([1, 1])
  })

  it('holds for one model in a config, and for all or none in a call', () => {
    const Item = Model({ owner: Model({ id }) }, { fromAttributes: true })
    expect(issuesOf(Item, new Row())).toEqual(['model_type at owner'])
    expect(issuesOf(Item, new Row(), { fromAttributes: true })).toEqual([])
    expect(issuesOf(Item, new Row(), { fromAttributes: false })).toEqual(['model_type'])
  })

  it('can be a function, which a call of true does not replace', () => {
    const Item = Model({ id: id.alias('ID') }, { fromAttributes: (source, key) => source.get(key) })
    expect(Item.parse(new Map([['ID', 5]]), { fromAttributes: true }).id).toBe(5)
  })

  it('makes an issue of a getter that throws', () => {
    expect(Model({ broken: id }).safeParse(new Row(), { fromAttributes: true }).issues).toMatchObject([
      { code: 'get_attribute_error', path: ['broken'], cause: { message: 'Not loaded' } },
    ])
  })

  it.each([[[]], ['text'], [new Date(0)]])('does not read %o', (input) => {
    expect(issuesOf(Model({ length: id.optional() }), input, { fromAttributes: true })).toEqual(['model_type'])
  })
})
