import { getOwn } from '../def/classify'
import type { Def, FieldedDef, Values } from '../def/def'
import { readersOf } from '../def/traverse'
import { within } from '../errors/definition-error'
import { fault } from '../errors/issue'
import { type Field, fieldsOf } from '../fields/fields'
import { type DefaultSource, defaultSource } from './defaults'
import { BY_NAME, EMPTY_AS_ABSENT, fieldMode, type Mode, NULL_AS_ABSENT, RECHECK, UNCHECKED } from './mode'
import { fieldParser, type Parse, type Parser } from './parser'
import { report } from './state'

/** A field, as one mode parses it. */
export interface Slot {
  readonly field: Field
  readonly name: string
  /** The keys that it is read from, in order of preference. */
  readonly keys: readonly [string, ...string[]]
  /** Finds its input, where that takes more than `source[keys[0]]`. Undefined is absence. */
  readonly read: ((source: Values) => unknown) | undefined
  /** The key that its input is under, or would be. */
  keyIn(source: Values): string
  /** The key in the path of its issues. */
  pathIn(source: Values): string
  readonly parser: Parser
  /** What absence leads to: an issue or the default. An optional field has neither. */
  readonly absent: Parse | undefined
  readonly default: DefaultSource | undefined
}

/** What absence leads to where a value is required. */
export const reportMissing: Parse = (_, state) => report(state, fault('missing', 'This field is required'), undefined)

/** Whether `null` is a value of this type. */
export function takesNull(start: Def): boolean {
  return readersOf(start).some(
    (def) =>
      def.kind === 'nullable' ||
      def.kind === 'null' ||
      def.kind === 'unknown' ||
      (def.kind === 'literal' && def.values.includes(null)),
  )
}

/** Prepares each field of a model for a mode. */
export function slotsOf(def: FieldedDef, mode: Mode): Slot[] {
  const { config } = def
  const { parsed, stored } = fieldsOf(def)
  const inner = fieldMode(mode, config)
  const dropsEmpty = !(mode & RECHECK) && Boolean(mode & EMPTY_AS_ABSENT || config.emptyAsAbsent)

  return (mode & RECHECK ? stored : parsed).map((field): Slot => {
    const { name } = field
    const place = `${def.name}.${name}`
    const keys: Slot['keys'] = mode & BY_NAME ? [name] : field.inputKeys
    const dropsNull = Boolean(mode & NULL_AS_ABSENT) && !takesNull(field.def)
    const valueAt = (source: Values, key: string): unknown => {
      const input = getOwn(source, key)
      return (input === '' && dropsEmpty) || (input === null && dropsNull) ? undefined : input
    }
    const keyIn = (source: Values): string =>
      keys.length === 1 ? keys[0] : (keys.find((key) => valueAt(source, key) !== undefined) ?? keys[0])
    const isDirect = keys.length === 1 && !dropsEmpty && !dropsNull && !(keys[0] in Object.prototype)
    const validates = Boolean(config.validateDefault) && !(mode & UNCHECKED)
    const source =
      field.default && !(mode & RECHECK) ? defaultSource(field.def, field.default.default, validates, place) : undefined
    const mayStayAbsent = field.presence === 'optional' || (field.default && field.default.default === undefined)
    return {
      field,
      name,
      keys,
      read: isDirect ? undefined : (input) => valueAt(input, keyIn(input)),
      keyIn,
      pathIn: config.pathsByAlias === false ? () => name : keyIn,
      parser: within(place, () => fieldParser(field.def, inner)),
      absent: source?.fill ?? (mayStayAbsent ? undefined : reportMissing),
      default: source,
    }
  })
}
