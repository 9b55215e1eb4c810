import * as core from '@modelcast/core'
import * as coreT from '@modelcast/core/t'
import * as dataclass from '@modelcast/dataclass'
import * as frozen from '@modelcast/frozen'
import * as json from '@modelcast/json'
import * as jsonSchema from '@modelcast/json-schema'
import * as locales from '@modelcast/locales'
import * as testing from '@modelcast/testing'
import * as types from '@modelcast/types'
import * as fastCheck from 'fast-check'
import * as modelcast from 'modelcast'
import * as t from 'modelcast/t'
import { MODULE_NAMES } from './module-names'

const MODULES: Record<(typeof MODULE_NAMES)[number], object> = {
  modelcast,
  'modelcast/t': t,
  '@modelcast/core': core,
  '@modelcast/core/t': coreT,
  '@modelcast/dataclass': dataclass,
  '@modelcast/frozen': frozen,
  '@modelcast/json': json,
  '@modelcast/json-schema': jsonSchema,
  '@modelcast/locales': locales,
  '@modelcast/testing': testing,
  '@modelcast/types': types,
  'fast-check': fastCheck,
}

/** The `require` that user code gets. */
export function requireModule(name: string): object {
  const known = MODULE_NAMES.find((known) => known === name)
  if (known) return { __esModule: true, ...MODULES[known] }
  const advice =
    name === '@modelcast/settings'
      ? 'To try loadSettings, choose .env as the format of the input.'
      : `It has ${MODULE_NAMES.join(', ')}.`
  throw new Error(`The playground cannot import "${name}". ${advice}`)
}
