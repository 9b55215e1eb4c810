// Imports each package by its own name, so that all their declarations are checked.
import { Model } from '@modelcast/core'
import { fieldsOf } from '@modelcast/core/kit'
import { array, nullable } from '@modelcast/core/mini'
import { int } from '@modelcast/core/t'
import { Dataclass } from '@modelcast/dataclass'
import { freeze } from '@modelcast/frozen'
import { safeFromJson } from '@modelcast/json'
import { jsonSchema } from '@modelcast/json-schema'
import { de } from '@modelcast/locales'
import { loadSettings } from '@modelcast/settings'
import { arbitrary } from '@modelcast/testing'
import { t } from '@modelcast/types'
import { decimal } from '@modelcast/types/t'

export class Line extends Model({ count: int(), price: decimal(), due: t.date() }) {}
export class Pair extends Dataclass({ left: int(), right: int() }, { positional: ['left', 'right'] }) {}
export const MaybeLines = nullable(array(Line))
export const lines = arbitrary(Line).map((line) => freeze(line))
export const read = safeFromJson(Line, '{}')
export const schema = jsonSchema(Pair)
export const fields = Line.def.kind === 'model' && fieldsOf(Line.def)
export const line = loadSettings(Line, { messages: de, overrides: { count: 1 } })
