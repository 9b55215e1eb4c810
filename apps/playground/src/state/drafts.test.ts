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
  const { work: stored } = JSON.parse(VERSION_1['modelcast.draft.1-2'])
  const resumed = new Drafts(shelf(VERSION_1), shelf()).resume()
  expect(resumed).toMatchObject(stored)
  expect(resumed?.state).toMatchObject({ format: 'json', locale: 'default', parse: { exactNumbers: false } })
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

test('a deleted draft can be put back as it was', () => {
  const drafts = new Drafts(shelf(VERSION_1), shelf())
  const deleted = drafts.list()
  for (const draft of deleted) drafts.remove(draft)
  expect(codes(drafts)).toEqual([])
  for (const draft of deleted) drafts.restore(draft)
  expect(drafts.list()).toEqual(deleted)
})

test('each new draft has a title of its own, and keeps it', () => {
  const drafts = new Drafts(shelf(), shelf())
  const [, second] = [1, 2, 3].map((now) => drafts.save(work('a'), now))
  drafts.save(second, 4)
  // This tab's copy is stale by now, so it forks.
  drafts.save(second, 5)
  expect(drafts.list().map(({ title }) => title)).toEqual(
    ['(4)', '(2)', '(3)', ''].map((end) => `First steps ${end}`.trim()),
  )
})

test('a change of settings is saved in place, unless another tab has edited or deleted the draft', () => {
  const drafts = new Drafts(shelf(), shelf())
  const onTab = (draft, tab) => ({ ...draft, state: { ...draft.state, tab } })
  const old = drafts.save(work('old'), 1)
  drafts.saveSettings(onTab(old, 'json'))
  expect(drafts.list()).toEqual([onTab(old, 'json')])
  const edited = drafts.save({ ...old, ...work('edited') }, 2)
  drafts.saveSettings(onTab(old, 'code'))
  expect(drafts.list()).toEqual([edited])
  drafts.remove(edited)
  drafts.saveSettings(edited)
  expect(drafts.list()).toEqual([])
})

test('work is at risk if an edit was refused, or its draft is gone', () => {
  const drafts = new Drafts(shelf(), shelf())
  const draft = drafts.save(work('a'))
  const unsaved = { ...draft, ...work('b'), isUnsaved: true }
  expect([work('a'), draft, unsaved].map((each) => drafts.isAtRisk(each))).toEqual([false, false, true])
  expect(drafts.latest(unsaved).state.code).toBe('b')
  drafts.remove(draft)
  expect(drafts.isAtRisk(draft)).toBe(true)
  expect(drafts.isAtRisk(drafts.save(unsaved))).toBe(false)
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
