import { t as coreTypes } from '@modelcast/core'
import { t as domainTypes } from '@modelcast/types'

const OPERATIONS = [
  ...['after', 'alias', 'before', 'brand', 'catch', 'check', 'checkAsync', 'default', 'encode', 'exclude', 'include'],
  ...['messages', 'meta', 'nullable', 'optional', 'readonly', 'strict', 'transform', 'withCatch', 'withDefault'],
  ...['extend', 'partial', 'rule', 'ruleAsync'],
  ...['Dataclass', 'Model', 'RootModel', 'adapt', 'adapted', 'typeOf', 'withValidation'],
  ...['copy', 'encoder', 'fromJson', 'groupBy', 'hash', 'safeFromJson', 'validate'],
]

const NAMES = new Set([...OPERATIONS, ...Object.keys(coreTypes), ...Object.keys(domainTypes)])

/** Whether any rule reads a method or a function of modelcast's that is exported under this name. */
export function isInVocabulary(name: string): boolean {
  return NAMES.has(name)
}
