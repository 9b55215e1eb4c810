import { defOf, endsOf, fieldsOf, hasFields, isObject } from '@modelcast/core/kit'
import { loadSettings, type SettingsOptions } from '@modelcast/settings'
import { parse } from 'dotenv'
import { type AnyType, type Issue, type ParseResult, toConstantCase, ValidationError } from 'modelcast'
import { type Place, placesIn } from '../../text/place'

/** Reads the text of a `.env` file, as `loadSettings` does. That cannot wait, so it passes over the checks that do. */
export function readEnv(
  type: AnyType,
  text: string,
  options: Pick<SettingsOptions, 'prefix' | 'messages'>,
): ParseResult<unknown> {
  try {
    return { success: true, data: loadSettings(type, { ...options, env: parse(text), skipAsync: true }) }
  } catch (error) {
    if (error instanceof ValidationError) return { success: false, error, issues: error.issues }
    throw error
  }
}

/** Gives a function that finds the line of an issue's variable. One that is not set has none. */
export function envLocator(text: string): (issue: Issue) => Place | undefined {
  const placeOf = placesIn(text)
  const lines = [...text.matchAll(/^[^\S\r\n]*(?:export +)?([\w.-]+) *[=:].*/gm)]
  const places = new Map<unknown, Place>(lines.map((line) => [line[1], placeOf(line.index, line[0].length)]))
  return ({ params }) => places.get(params.variable)
}

/** Writes a type's JSON data as a `.env` file, with a variable for each field. */
export function writeEnv(type: AnyType, data: unknown, prefix: string): string {
  const fields = endsOf(defOf(type)).flatMap((def) => (hasFields(def) ? fieldsOf(def).parsed : []))
  const lines = fields.flatMap(({ name, alias, path, inputKeys: [key] }) => {
    const value = (path ?? [key]).reduce((holder, step) => Reflect.get(Object(holder), step), data)
    if (value === undefined || value === null) return []
    const isAliased = typeof alias === 'string' || (isObject(alias) && 'input' in alias)
    const variable = isAliased ? key : prefix + toConstantCase(name)
    const text = isObject(value) ? JSON.stringify(value) : String(value)
    return `${variable}=${/^[\w.:/@+-]*$/.test(text) ? text : `'${text}'`}\n`
  })
  return [...new Set(lines)].join('')
}
