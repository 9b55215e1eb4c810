import { getOwn } from '../../def/classify'
import type { Def, FieldedDef, Values } from '../../def/def'
import { readersOf } from '../../def/traverse'
import { fieldMode, type Mode } from '../../engine/mode'
import { fieldParser, type Parse, type Parser } from '../../engine/parser'
import { report } from '../../engine/state'
import { within } from '../../issues/definition-error'
import { fault } from '../../issues/issue'
import { type DefaultSource, defaultSource } from '../modifiers/defaults'
import { type Field, fieldsOf } from './fields'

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

/** A field, as one mode parses it. It has methods, as closures for each field cost a twentieth of declaring a model. */
export class Slot {
  readonly field: Field
  readonly name: string
  /** The keys that it is read from, in order of preference. */
  readonly keys: readonly [string, ...string[]]
  /** Whether its input is simply `source[keys[0]]`. */
  readonly isDirect: boolean
  readonly parser: Parser
  /** What absence leads to: an issue or the default. An optional field has neither. */
  readonly absent: Parse | undefined
  readonly default: DefaultSource | undefined
  readonly #dropsEmpty: boolean
  readonly #dropsNull: boolean
  readonly #isPathByName: boolean

  constructor({ config, name: owner }: FieldedDef, field: Field, mode: Mode) {
    const place = `${owner}.${field.name}`
    const keys: Slot['keys'] = mode.byName ? [field.name] : field.inputKeys
    this.field = field
    this.name = field.name
    this.keys = keys
    this.#dropsEmpty = !mode.isRecheck && Boolean(mode.emptyAsAbsent || config.emptyAsAbsent)
    this.#dropsNull = Boolean(mode.nullAsAbsent) && !takesNull(field.def)
    this.#isPathByName = config.pathsByAlias === false
    this.isDirect = keys.length === 1 && !this.#dropsEmpty && !this.#dropsNull && !(keys[0] in Object.prototype)

    const validates = Boolean(config.validateDefault) && !mode.isUnchecked
    this.default =
      field.default && !mode.isRecheck ? defaultSource(field.def, field.default.default, validates, place) : undefined
    const mayStayAbsent = field.presence === 'optional' || (field.default && field.default.default === undefined)
    this.absent = this.default?.fill ?? (mayStayAbsent ? undefined : reportMissing)
    this.parser = within(place, () => fieldParser(field.def, fieldMode(mode, config)))
  }

  /** Finds its input. Undefined is absence. */
  read(source: Values): unknown {
    return this.isDirect ? source[this.keys[0]] : this.#valueAt(source, this.keyIn(source))
  }

  /** The key that its input is under, or would be. */
  keyIn(source: Values): string {
    const { keys } = this
    return keys.length === 1 ? keys[0] : (keys.find((key) => this.#valueAt(source, key) !== undefined) ?? keys[0])
  }

  /** The key in the path of its issues. */
  pathIn(source: Values): string {
    return this.#isPathByName ? this.name : this.keyIn(source)
  }

  #valueAt(source: Values, key: string): unknown {
    const input = getOwn(source, key)
    return (input === '' && this.#dropsEmpty) || (input === null && this.#dropsNull) ? undefined : input
  }
}

/** Prepares each field of a model for a mode. */
export function slotsOf(def: FieldedDef, mode: Mode): Slot[] {
  const { parsed, stored } = fieldsOf(def)
  return (mode.isRecheck ? stored : parsed).map((field) => new Slot(def, field, mode))
}
