import type { Init } from '@modelcast/core'
import { State } from './state'

/** An entry of the menu. */
export interface Example {
  /** Names its two files under examples/, and is its address. */
  readonly id: string
  readonly title: string
  readonly summary: string
  readonly state: State
}

const FILES = import.meta.glob<string>('../../examples/*/*', { query: '?raw', import: 'default', eager: true })

function example(id: string, title: string, summary: string, settings: Partial<Init<typeof State>> = {}): Example {
  const code = FILES[`../../examples/${id}/models.ts`]
  const input = FILES[`../../examples/${id}/input.${settings.format ? 'txt' : 'json'}`]
  return { id, title, summary, state: State.parse({ code, input, ...settings }) }
}

/** What a first visit opens. */
export const FIRST_EXAMPLE: Example = example('first-steps', 'First steps', 'One class: a type, a parser and a schema')

/** The menu's examples, in order. */
export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  example('waffle-cafe', 'The waffle café', 'Enums, checks and rules, and an order to mend'),
  example('unions', 'Tagged unions and recursion', 'A folder tree, told apart by a tag'),
  example('signup', 'Checks that wait', 'Ask a database, and answer in German', { locale: 'de' }),
  example('query', 'A query string', 'Lists, nested keys and numbers, all from text', { format: 'query' }),
  example('settings', 'Settings from .env', 'Variables by name, nested and secret', { format: 'env', prefix: 'APP_' }),
  example('codecs', 'Codecs, paths and Temporal', 'Reshape a payload, and lose nothing'),
  example('encoders', 'Encoders and subclasses', 'Choose how each class is written', { tab: 'json' }),
  example('export-options', 'Export options', 'Leave out defaults, nulls and secrets', { tab: 'json' }),
  example('config', 'Config and aliases', 'snake_case on the wire, camelCase in code'),
  example('dataclasses', 'Dataclasses', 'Positional classes, and classes you do not own'),
  example('frozen', 'Frozen keys', 'Values that hash, as keys of maps and sets', { tab: 'console' }),
  example('root-models', 'Root models and shared fields', 'Wrap a list, and reuse fields'),
  example('llm-tool', 'A language-model tool', 'A strict schema out, checked arguments in', {
    tab: 'schema',
    parse: { nullAsAbsent: true },
    schema: { target: 'openai-strict' },
  }),
]
