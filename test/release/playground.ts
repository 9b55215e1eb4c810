import type { State } from '../../apps/playground/src/state/state'

/** Work in the playground, with every switch away from its default. */
export const PLAYGROUND_STATE = {
  code: "import { Model, t } from 'modelcast'\n\nexport class Note extends Model({ text: t.string() }) {} // größe 😀\n",
  input: '{ "text": "\\u2028" }',
  type: 'Note',
  tab: 'schema',
  parse: { strict: true, nullAsAbsent: true, emptyAsAbsent: true },
  dump: {
    byAlias: false,
    excludeUnset: true,
    excludeDefaults: true,
    excludeNull: true,
    subclassFields: true,
    revealSecrets: true,
  },
  schema: { mode: 'output', target: 'openai-strict' },
} as State

/** A browser's storage, over a plain object. */
export function storageOver(items: Record<string, string>): Storage {
  return {
    get length() {
      return Object.keys(items).length
    },
    key: (index) => Object.keys(items)[index] ?? null,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => void Object.assign(items, { [key]: value }),
    removeItem: (key) => void delete items[key],
  } as Storage
}
