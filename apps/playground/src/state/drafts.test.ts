import { expect, test } from 'vitest'
import { Drafts } from './drafts'
import { State } from './state'

function shelf(entries: Record<string, string> = {}, room = Infinity) {
  const items = new Map(Object.entries(entries))
  return {
    get length() {
      return items.size
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      if (value.length > room) throw new DOMException('Full', 'QuotaExceededError')
      items.set(key, value)
    },
  }
}

const work = (code: string) => ({ title: 'First steps', state: State.parse({ code, input: '{}' }) })
const codes = (drafts: Drafts) => drafts.list().map(({ state }) => state.code)

// This is in people's browsers. It must open in every release.
const VERSION_1 = {
  'modelcast.draft.1-2':
    '{"version":1,"work":{"title":"Mine","state":{"code":"a","input":"b","type":"User","tab":"json","parse":{"strict":true,"nullAsAbsent":false,"emptyAsAbsent":false},"dump":{"byAlias":false,"excludeUnset":false,"excludeDefaults":false,"excludeNull":false,"subclassFields":false,"revealSecrets":false},"schema":{"mode":"input","target":"draft-07"}},"draft":{"id":"1-2","savedAt":1971432000000}}}',
}

test('a draft of version 1 opens', () => {
  expect(new Drafts(shelf(VERSION_1), shelf()).resume()).toEqual(JSON.parse(VERSION_1['modelcast.draft.1-2']).work)
})

test('an edit writes over its own draft, and no other', () => {
  const drafts = new Drafts(shelf(), shelf())
  const first = drafts.save(work('first'), 1)
  drafts.save(work('second'), 2)
  drafts.save({ ...first, ...work('first, edited') }, 3)
  expect(codes(drafts)).toEqual(['first, edited', 'second'])
})

test('two tabs that edit one draft each keep their work', () => {
  const lasting = shelf()
  const [one, other] = [new Drafts(lasting, shelf()), new Drafts(lasting, shelf())]
  const shared = one.save(work('shared'), 1)
  one.save({ ...shared, ...work('one') }, 2)
  other.save({ ...shared, ...work('other') }, 3)
  expect(codes(one)).toEqual(['other', 'one'])
})

test('a reload resumes what the tab had open, and a new tab the newest draft', () => {
  const [lasting, thisTab] = [shelf(), shelf()]
  const drafts = new Drafts(lasting, thisTab)
  drafts.save(work('draft'))
  drafts.remember(work('example'))
  expect(new Drafts(lasting, thisTab).resume()?.state.code).toBe('example')
  expect(new Drafts(lasting, shelf()).resume()?.state.code).toBe('draft')
})

test('what cannot be read is passed over, and left in storage', () => {
  const lasting = shelf({ 'modelcast.draft.a': '{', 'modelcast.draft.b': '{"version":2}', other: 'x' })
  const drafts = new Drafts(lasting, shelf())
  drafts.save(work('new'))
  expect(codes(drafts)).toEqual(['new'])
  expect(lasting.length).toBe(4)
})

test('a deleted draft can be saved again', () => {
  const drafts = new Drafts(shelf(VERSION_1), shelf())
  const deleted = drafts.list()
  for (const draft of deleted) drafts.remove(draft)
  expect(codes(drafts)).toEqual([])
  for (const draft of deleted) drafts.save(draft)
  expect(codes(drafts)).toEqual(['a'])
})

test.each([
  ['full', shelf({}, 10)],
  ['turned off', null],
])('saving says so when storage is %s', (_, storage) => {
  const drafts = new Drafts(storage, storage)
  drafts.remember(work('a'))
  expect(drafts.save(work('a'))).toBeUndefined()
  expect(drafts.resume()).toBeUndefined()
})
