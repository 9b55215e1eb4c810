import type { Extra } from '../../def/config'
import type { Built, FieldedDef, Values } from '../../def/def'
import type { Code } from '../../engine/code'
import type { Mode } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import type { State } from '../../engine/state'
import { fieldsOf } from './fields'
import type { Slot } from './slot'

/**
 * How one model is parsed in one mode: a slot for each field, and only the steps that this model has. `interpret` runs
 * a plan as closures, and `emit` turns it into one function.
 */
export interface Plan extends Layout {
  readonly steps: Readonly<Record<Stage, readonly Step[]>>
  /** Where closures can fill the result itself, and so need not copy each value onto it: its prototype. */
  readonly prototype: object | undefined
}

/** The part of a plan that its steps are made from. */
export interface Layout {
  readonly def: FieldedDef
  readonly mode: Mode
  readonly slots: readonly Slot[]
  /** What happens to unknown keys, going by both the config and the mode. */
  readonly extra: Extra
  /** Whether the class's own code gets the values first. If not, the plan's `instance` steps build the instance. */
  readonly isBuiltByClass: boolean
}

/**
 * When a step runs.
 * - `input`: before any field is read. It may replace the input, or end the parse by making that `FAIL`.
 * - `values`: after the fields, even if some failed.
 * - `instance`: once all is valid. These steps make the result, and do to it all that the base constructor would.
 * - `class`: last. These run the class's own code, which sees a finished instance after `super()`.
 */
export type Stage = 'input' | 'values' | 'instance' | 'class'

/** Something that a model may add to its fields. `run` and `emit` must do the same. */
export interface Step {
  readonly stage: Stage
  run(job: Job): void
  /**
   * Statements for the generated function. There the job is in variables: `input`, `state`, `depth`, `start`, `extras`,
   * `defaults`, `result`, and the `variableOf` each slot.
   */
  emit(): Code
}

/** Makes a step for a model that has it. */
export type StepFactory = (layout: Layout) => Step | undefined

/** One object on its way through a plan. */
export interface Job extends Omit<Built, 'defaults'> {
  /** What the fields are read from. */
  input: unknown
  /** The slots that have a value, or would. In an update that is not all of them. */
  readonly slots: readonly Slot[]
  readonly state: State
  /** How many containers are around this object. */
  readonly depth: number
  /** How many issues there were before this object. */
  readonly start: number
  defaults: Values | undefined
  result: unknown
}

/** A model's parser, with the plan that it follows. */
export interface ModelParser extends Parser {
  readonly plan: Plan
}

/** A model's plan for a mode. */
export function planOf(def: FieldedDef, mode: Mode): Plan {
  return (parserFor(def, mode) as ModelParser).plan
}

/** The slots whose values an instance keeps: all but a dataclass's `initOnly` ones. */
export function storedSlots({ def, slots }: Layout): readonly Slot[] {
  const stored = new Set(fieldsOf(def).stored)
  return slots.filter(({ field }) => stored.has(field))
}
