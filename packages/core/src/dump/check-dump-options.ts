import { ENCODERS } from '../declare/check-config'
import { checkOptions, type OptionTable, SELECTION } from '../declare/check-options'
import type { DumpOptions } from './dump'

const FLAG = 'boolean'

const DUMP_OPTIONS: OptionTable = {
  type: 'object or function',
  include: SELECTION,
  exclude: SELECTION,
  byAlias: FLAG,
  excludeUnset: FLAG,
  excludeDefaults: FLAG,
  excludeNull: FLAG,
  excludeComputed: FLAG,
  subclassFields: FLAG,
  validate: FLAG,
  skipAsync: FLAG,
  revealSecrets: FLAG,
  context: { wants: 'anything', test: () => true },
  maxDepth: { wants: 'a number, 0 or more', test: (limit: number) => limit >= 0 },
  encoders: ENCODERS,
  indent: 'number or string',
  sortKeys: FLAG,
  fallback: 'function',
  json: 'object',
}

/** Throws for a misspelt option, or a value of the wrong sort. `dump` passes over those that only JSON has. */
export function checkDumpOptions(options: DumpOptions): void {
  // `rows.map(dump)` passes an index where the options go.
  if (typeof options === 'number') return
  checkOptions(options, DUMP_OPTIONS)
}
