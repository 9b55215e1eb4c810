import { getOwn } from '../../def/classify'
import type { FieldedDef, Values } from '../../def/def'
import { takesNull } from '../../def/traverse'
import { type Code, commas, join, js, local } from '../../engine/code'
import type { Mode } from '../../engine/mode'
import type { Member } from '../../engine/object-code'
import { call, emitPart, fieldParser, type Parse, type Parser, unlessGuarded } from '../../engine/parser'
import { need, type Parts, parts } from '../../engine/parts'
import { FAIL, locate, reportMissing, type State } from '../../engine/state'
import { within } from '../../issues/definition-error'
import { missingReporter } from '../../issues/messages'
import type { DefaultSource } from '../modifiers/defaults'
import type { Field } from './fields'
import type { Job } from './plan'

const AS_IT_IS: Parser = { parse: (input) => input }

/** A field, as one mode parses it: its keys, its parser and its default. */
export class Slot {
  readonly field: Field
  readonly name: string
  /** The keys that it is read from, in order of preference. */
  readonly keys: readonly [string, ...string[]]
  readonly parser: Parser
  readonly default: DefaultSource | undefined
  /** What absence leads to: an issue or the default. An optional field has neither. */
  readonly #absent: Parse | undefined
  readonly #owner: FieldedDef
  readonly #index: number
  /** Whether its input is simply `source[keys[0]]`. */
  readonly #isDirect: boolean
  readonly #dropsEmpty: boolean
  readonly #dropsNull: boolean
  readonly #isPathByName: boolean
  /** Set if it has a `.catch` that applies in this mode. */
  readonly #catching: Parts['catching'] | undefined
  /** Whether a union needs to know that it was supplied. */
  readonly #isCounted: boolean

  constructor(owner: FieldedDef, field: Field, index: number, mode: Mode, ofFields: Mode) {
    const { config } = owner
    const place = `${owner.name}.${field.name}`
    const keys: Slot['keys'] = mode.byName ? [field.name] : field.inputKeys
    const isTrusted = mode.purpose === 'trust'
    const isParsed = isTrusted || mode.purpose === 'assemble'
    this.field = field
    this.name = field.name
    this.keys = keys
    this.#owner = owner
    this.#index = index
    this.#dropsEmpty = !mode.isRecheck && !isParsed && Boolean(mode.emptyAsAbsent || config.emptyAsAbsent)
    this.#dropsNull = Boolean(mode.nullAsAbsent) && !takesNull(field.def)
    this.#isDirect = keys.length === 1 && !this.#dropsEmpty && !this.#dropsNull && !(keys[0] in Object.prototype)
    this.#isPathByName = config.pathsByAlias === false
    this.#isCounted = Boolean(mode.inUnion)

    const validates = Boolean(config.validateDefault) && !mode.isUnchecked && !isTrusted
    this.default =
      field.default && !mode.isRecheck
        ? need('defaultSource')(field.def, field.default.default, validates, place, mode.waiting === 'collect')
        : undefined
    const mayStayAbsent =
      isTrusted || field.presence === 'optional' || (field.default && field.default.default === undefined)
    this.parser = isParsed ? AS_IT_IS : within(place, () => fieldParser(field.def, ofFields))
    this.#catching = field.catches && !mode.isFromCode && !mode.isRecheck ? need('catching') : undefined
    this.#absent =
      this.default?.fill ?? (mayStayAbsent ? undefined : this.#catching ? this.parser.parse : reportMissing)
  }

  /** In generated code, this holds its input and then its value. */
  get variable(): Code {
    return local(this.#index)
  }

  /** Finds its input. Undefined is absence. */
  read(source: Values): unknown {
    if (this.#isDirect) return source[this.keys[0]]
    for (const key of this.keys) {
      const input = this.readKey(source, key)
      if (input !== undefined) return input
    }
    return undefined
  }

  /** `read`, as an expression. */
  emitRead(): Code {
    return this.#isDirect ? js`input[${this.keys[0]}]` : js`${this}.read(input)`
  }

  /** Parses its input into a job's values. `from` and the result are as for `locate`. */
  run(input: unknown, job: Job, from: number, depth: number): number {
    const { state } = job
    let value = input
    this.#catching?.wasCaught(state, depth)
    state.waiting?.visit(this.pathIn(job.input as Values))
    if (input !== undefined) {
      if (this.#isCounted) state.supplied++
      state.numbers?.visit(job.input as Values, this.keyIn(job.input as Values))
      value = this.parser.parse(input, state, depth)
    } else if (this.#absent) {
      value =
        this.#absent === reportMissing
          ? this.reportMissing(job.input as Values, state)
          : this.#absent(input, state, depth)
      if (this.default) {
        job.defaults ??= {}
        job.defaults[this.name] = this.default.baseline(value)
      }
    }
    if (this.#catching) job.defaults = this.#catching.noteCaught(this.field, value, job.defaults, state, depth)
    if (value !== undefined || (this.#absent && !this.default)) job.values[this.name] = value
    return value === FAIL ? locate(state, from, this.pathIn(job.input as Values)) : from
  }

  /** `run`, as a statement. `isTested` says that the input has passed `emitTest`. */
  emit(isTested: boolean): Code {
    const { parser, variable, default: source } = this
    const fill =
      this.#absent === reportMissing
        ? js`${this}.reportMissing(input, state)`
        : this.#absent
          ? js`${this.#absent}(undefined, state, next)`
          : js`undefined`
    const record = js`(defaults ??= {})[${this.name}]`
    const whenAbsent = source?.constant
      ? js`${record} = ${source.constant.value}`
      : source
        ? js`(${variable} = ${fill}, ${record} = ${source.baseline}(${variable}), ${variable})`
        : fill
    const path = this.keys.length === 1 ? js`${this.pathIn({})}` : js`${this}.pathIn(input)`
    const isPresent = isTested && this.#absent === reportMissing
    const outcome = isPresent
      ? call(parser, variable)
      : js`${variable} === undefined ? ${whenAbsent} : ${call(parser, variable)}`
    const parse = emitPart(variable, outcome, path)
    const count = this.#isCounted && js`if (${variable} !== undefined) state.supplied++;`
    const catching = this.#catching
    const noting =
      catching &&
      js`{ ${catching.wasCaught}(state, next); ${parse} defaults = ${catching.noteCaught}(${this.field}, ${variable}, defaults, state, next); }`
    return join([count, unlessGuarded(parser, variable, noting ?? parse)], js` `)
  }

  /** Reports that it is absent from a source, which may hold it under a key that is slightly wrong. */
  reportMissing(source: Values, state: State): typeof FAIL {
    missingReporter(this.field.def)(undefined, state, 0)
    parts.diagnostics?.hintAtMissing(state, source, this, this.#owner)
    return FAIL
  }

  /** Whether an input that passes `emitTest` is the value, with nothing more to do. */
  get isSettledByTest(): boolean {
    return this.parser.guard !== undefined && !this.default && !this.#isCounted
  }

  /** What can be tested of its input up front: that a scalar is valid as it stands, or that a required part is there. */
  emitTest(): Code | undefined {
    if (!this.isSettledByTest) return this.#absent === reportMissing ? js`${this.variable} !== undefined` : undefined
    const guard = (this.parser.guard as (input: Code) => Code)(this.variable)
    return this.#absent ? js`(${guard})` : js`(${this.variable} === undefined || ${guard})`
  }

  /** Its input under one of its keys. */
  readKey(source: Values, key: string): unknown {
    const input = getOwn(source, key)
    return (input === '' && this.#dropsEmpty) || (input === null && this.#dropsNull) ? undefined : input
  }

  /** The key that its input is under, or would be. */
  keyIn(source: Values): string {
    const { keys } = this
    return keys.length === 1 ? keys[0] : (keys.find((key) => this.readKey(source, key) !== undefined) ?? keys[0])
  }

  /** The key in the path of its issues. */
  pathIn(source: Values): string {
    return this.#isPathByName ? this.name : this.keyIn(source)
  }
}

/** A slot as a property of its instance. */
export function memberOf({ name, variable, field }: Slot): Member {
  return { key: name, value: variable, isOptional: field.presence !== 'required' }
}

/** The variables of some slots, as a list. */
export function variablesOf(slots: readonly Slot[]): Code {
  return commas(slots.map(({ variable }) => variable))
}
