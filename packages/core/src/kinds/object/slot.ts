import { getOwn } from '../../def/classify'
import type { FieldedDef, Values } from '../../def/def'
import { takesNull } from '../../def/traverse'
import { type Code, commas, join, js, local } from '../../engine/code'
import { emitGuard, type Guard } from '../../engine/guard'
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
  /** An input that passes this is the value, with nothing more to do. */
  readonly guard: Guard | undefined
  readonly default: DefaultSource | undefined
  /** What absence leads to: an issue or the default. An optional field has neither. */
  readonly absent: Parse | undefined
  readonly #owner: FieldedDef
  readonly index: number
  /** Set if its input is simply what a source has under this key. */
  readonly directKey: string | undefined
  readonly #dropsEmpty: boolean
  readonly #dropsNull: boolean
  readonly #isPathByName: boolean
  /** Set if it has a `.catch` that applies in this mode. */
  readonly catching: Parts['catching'] | undefined
  /** Whether a union needs to know that it was supplied. */
  readonly isCounted: boolean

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
    this.index = index
    this.#dropsEmpty = !mode.isRecheck && !isParsed && Boolean(mode.emptyAsAbsent || config.emptyAsAbsent)
    this.#dropsNull = Boolean(mode.nullAsAbsent) && !takesNull(field.def)
    const isDirect = keys.length === 1 && !this.#dropsEmpty && !this.#dropsNull && !(keys[0] in Object.prototype)
    this.directKey = isDirect ? keys[0] : undefined
    this.#isPathByName = config.pathsByAlias === false
    this.isCounted = Boolean(mode.inUnion)

    const validates = Boolean(config.validateDefault) && !mode.isUnchecked && !isTrusted
    this.default =
      field.default && !mode.isRecheck
        ? need('defaultSource')(field.def, field.default.default, validates, place, mode.waiting === 'collect')
        : undefined
    const mayStayAbsent =
      isTrusted || field.presence === 'optional' || (field.default && field.default.default === undefined)
    this.parser = isParsed ? AS_IT_IS : within(place, () => fieldParser(field.def, ofFields))
    this.guard = this.isCounted ? undefined : this.parser.guard
    this.catching = field.catches && !mode.isFromCode && !mode.isRecheck ? need('catching') : undefined
    this.absent = this.default?.fill ?? (mayStayAbsent ? undefined : this.catching ? this.parser.parse : reportMissing)
  }

  /** Finds its input. Undefined is absence. */
  read(source: Values): unknown {
    if (this.directKey !== undefined) return source[this.directKey]
    for (const key of this.keys) {
      const input = this.readKey(source, key)
      if (input !== undefined) return input
    }
    return undefined
  }

  /** Parses its input into a job's values. `from` and the result are as for `locate`. */
  run(input: unknown, job: Job, from: number, depth: number): number {
    const { state } = job
    let value = input
    this.catching?.wasCaught(state, depth)
    state.waiting?.visit(this.pathIn(job.input as Values))
    if (input !== undefined) {
      if (this.isCounted) state.supplied++
      state.numbers?.visit(job.input as Values, this.keyIn(job.input as Values))
      value = this.parser.parse(input, state, depth)
    } else if (this.absent) {
      value =
        this.absent === reportMissing
          ? this.reportMissing(job.input as Values, state)
          : this.absent(input, state, depth)
      if (this.default) {
        job.defaults ??= {}
        job.defaults[this.name] = this.default.baseline(value)
      }
    }
    if (this.catching) job.defaults = this.catching.noteCaught(this.field, value, job.defaults, state, depth)
    if (value !== undefined || (this.absent && !this.default)) job.values[this.name] = value
    return value === FAIL ? locate(state, from, this.pathIn(job.input as Values)) : from
  }

  /** Reports that it is absent from a source, which may hold it under a key that is slightly wrong. */
  reportMissing(source: Values, state: State): typeof FAIL {
    missingReporter(this.field.def)(undefined, state, 0)
    parts.diagnostics?.hintAtMissing(state, source, this, this.#owner)
    return FAIL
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

/** In generated code, this holds a slot's input and then its value. */
export function variableOf(slot: Slot): Code {
  return local(slot.index)
}

/** The variables of some slots, as a list. */
export function variablesOf(slots: readonly Slot[]): Code {
  return commas(slots.map(variableOf))
}

/** A slot as a property of its instance. */
export function memberOf(slot: Slot): Member {
  return { key: slot.name, value: variableOf(slot), isOptional: slot.field.presence !== 'required' }
}

/** `Slot.read`, as an expression. */
export function emitRead(slot: Slot): Code {
  return slot.directKey === undefined ? js`${slot}.read(input)` : js`input[${slot.directKey}]`
}

/** Whether an input that passes `emitTest` is the value. */
export function isSettledByTest(slot: Slot): boolean {
  return slot.guard !== undefined && !slot.default
}

/** What can be tested of a slot's input up front: that a scalar is valid as it stands, or that a required part is there. */
export function emitTest(slot: Slot): Code | undefined {
  const variable = variableOf(slot)
  if (!isSettledByTest(slot)) return slot.absent === reportMissing ? js`${variable} !== undefined` : undefined
  const guard = emitGuard(slot.guard as Guard, variable)
  return slot.absent ? guard : js`(${variable} === undefined || ${guard})`
}

/** `Slot.run`, as a statement. `isTested` says that the input has passed `emitTest`. */
export function emitRun(slot: Slot, isTested: boolean): Code {
  const { parser, absent, catching, default: source } = slot
  const variable = variableOf(slot)
  const isRequired = absent === reportMissing
  const fill = isRequired
    ? js`${slot}.reportMissing(input, state)`
    : absent
      ? js`${absent}(undefined, state, next)`
      : js`undefined`
  const record = js`(defaults ??= {})[${slot.name}]`
  const whenAbsent = source?.constant
    ? js`${record} = ${source.constant.value}`
    : source
      ? js`(${variable} = ${fill}, ${record} = ${source.baseline}(${variable}), ${variable})`
      : fill
  const path = slot.keys.length === 1 ? js`${slot.pathIn({})}` : js`${slot}.pathIn(input)`
  const given = call(parser, variable)
  const parse = emitPart(
    variable,
    isTested && isRequired ? given : js`${variable} === undefined ? ${whenAbsent} : ${given}`,
    path,
  )
  const count = slot.isCounted && js`if (${variable} !== undefined) state.supplied++;`
  const noting =
    catching &&
    js`{ ${catching.wasCaught}(state, next); ${parse} defaults = ${catching.noteCaught}(${slot.field}, ${variable}, defaults, state, next); }`
  return join([count, unlessGuarded(parser, variable, noting ?? parse)], js` `)
}
