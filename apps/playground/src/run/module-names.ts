/** What user code can import. */
export const MODULE_NAMES = [
  'modelcast',
  'modelcast/t',
  '@modelcast/core',
  '@modelcast/core/t',
  '@modelcast/dataclass',
  '@modelcast/frozen',
  '@modelcast/json',
  '@modelcast/json-schema',
  '@modelcast/locales',
  '@modelcast/testing',
  '@modelcast/types',
  'fast-check',
] as const
