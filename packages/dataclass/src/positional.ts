import { ValidationError } from '@modelcast/core'
import { count, Fault, fault, getOwn, isObject, type ModelDef, quote, setOwn, type Values } from '@modelcast/core/kit'

/** Reads values that are given in a row: one for each key, then perhaps an object with the other fields. */
export function readRow(keys: readonly string[], row: readonly unknown[]): Values | Fault {
  const rest = row[keys.length]
  const hasRest = isObject(rest) && !Array.isArray(rest)
  if (row.length > keys.length && row.findLastIndex((value) => value !== undefined) >= keys.length + +hasRest) {
    const message = `Expected at most ${count(keys.length, 'positional value')}, and other fields in one last object`
    return fault('unexpected_positional_argument', message, { positional: keys.length })
  }
  const values: Values = hasRest ? { ...rest } : {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    if (row[index] === undefined) continue
    if (hasRest && getOwn(values, key) !== undefined) {
      return fault('multiple_argument_values', `${quote(key)} is given both by position and by key`, { key })
    }
    setOwn(values, key, row[index])
  }
  return values
}

/** `readRow` for a constructor's arguments. It throws what is wrong. */
export function readArguments(def: ModelDef, names: readonly string[], args: readonly unknown[]): Values {
  const read = readRow(names, args)
  if (!(read instanceof Fault)) return read
  const { code, message, params = {} } = read
  throw new ValidationError([{ code, path: [], message, params }], { title: def.name })
}

/** The row that `readRow` reads as these values. */
export function writeRow(names: readonly string[], values: Values): unknown[] {
  const row = names.map((name) => values[name])
  let rest: Values | undefined
  for (const key of Object.keys(values)) {
    if (names.includes(key)) continue
    rest ??= {}
    setOwn(rest, key, values[key])
  }
  if (rest) row.push(rest)
  return row
}
