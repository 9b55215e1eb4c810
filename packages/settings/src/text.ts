import type { Def } from '@modelcast/core'
import {
  endsOf,
  entryDefs,
  type Fault,
  fault,
  hasFields,
  isList,
  itemDef,
  reaches,
  readersOf,
  takesNull,
  withLiterals,
} from '@modelcast/core/kit'

const hasParts = (def: Def): boolean => isList(def) || hasFields(def) || entryDefs(def).value !== undefined

/** The input that a variable's text stands for in a type: the text itself, its JSON, or its items between commas. */
export function inputOf(text: string, def: Def): unknown | Fault {
  // A hook is written for the text.
  if (readersOf(def).some(({ kind }) => kind === 'before')) return text
  const ends = endsOf(def).filter(({ kind }) => kind !== 'null')
  if (!ends.some(hasParts)) return withLiterals(def, text)
  if (text === 'null' && takesNull(def)) return null
  if (!ends.every(hasParts)) return (/^\s*[[{]/.test(text) && readJson(text, def)) || text
  if (ends.every(isListOfScalars) && !/^\s*\[/.test(text)) {
    const items = text.split(',').map((item) => item.trim())
    return withLiterals(def, items)
  }
  const json = readJson(text, def)
  return json === undefined ? fault('json_invalid', 'Expected valid JSON text') : json
}

function isListOfScalars(def: Def): boolean {
  const items = def.kind === 'tuple' ? [...def.items, def.rest] : [itemDef(def, 0)]
  return isList(def) && !items.some((item) => item && endsOf(item).some(hasParts))
}

const STRING_OR_LONG_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.]{15,}(?:e[+-]?\d+)?)/gi

/** Undefined is for text that is not JSON. The platform's error is dropped, since it quotes the text. */
function readJson(text: string, def: Def): unknown {
  try {
    const value: unknown = JSON.parse(text)
    if (!reaches(def, ({ kind }) => kind === 'bigint' || kind === 'custom')) return value
    // A bigint or a decimal needs the digits that a double drops, and every sort of number also takes text.
    return JSON.parse(text.replace(STRING_OR_LONG_NUMBER, (token, number) => (number ? `"${number}"` : token)))
  } catch {
    return undefined
  }
}
