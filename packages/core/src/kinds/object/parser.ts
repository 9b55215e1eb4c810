import { classify } from '../../def/classify'
import type { FieldedDef, ModelDef } from '../../def/def'
import { isRoot } from '../../def/kinds'
import { fieldMode, type Mode, textSourceOf, withSetting } from '../../engine/mode'
import { type Parse, parserFor } from '../../engine/parser'
import { need, parts } from '../../engine/parts'
import { FAIL, report, reportTooDeep } from '../../engine/state'
import { concealingIf } from '../../issues/conceal'
import { within } from '../../issues/definition-error'
import { type Fault, fault } from '../../issues/issue'
import { withMessages } from '../../issues/messages'
import { holdsSecrets } from '../../issues/redact'
import { extraPolicy } from './extras'
import { fieldsOf } from './fields'
import { toOrdinary } from './inputs/foreign'
import { isInstance, parseInstance, rechecker } from './inputs/instances'
import { interpret, interpretInput } from './interpret'
import type { ModelParser, Plan, Stage, Step } from './plan'
import { Slot } from './slot'
import { isBuiltByClass } from './steps/construct'
import { stepsFor } from './steps/index'

/** A model or a `t.object`: its plan, as closures or as generated code. */
export function modelParser(def: FieldedDef, mode: Mode): ModelParser {
  // Defaults are not validated. A default that is a model's init object still is, since it builds an instance.
  if (def.kind === 'model' && mode.isUnchecked && !mode.isRecheck) {
    return parserFor(def, withSetting(mode, 'isUnchecked', false)) as ModelParser
  }
  const plan = createPlan(def, mode)
  const compiler = mode.isCompiled ? parts.compiler : undefined

  // What the fields cannot be read from as it stands: an instance, a form, an ORM row, or no object at all.
  const parseForeign: Parse = (input, state, depth) => {
    if (isInstance(plan, input)) return parseInstance(def as ModelDef, input, mode, state, depth)
    const source = toOrdinary(plan, input, state) ?? report(state, notAModel(def, input), input, def)
    if (source === FAIL) return FAIL
    return depth >= state.maxDepth ? reportTooDeep(state) : parseFields(source, state, depth)
  }
  const parseFields = isRoot(def)
    ? need('rootParser')(plan)
    : (compiler?.emit(plan, parseForeign) ?? interpret(plan, parseForeign))
  if (mode.isRecheck) {
    const recheck = def.kind === 'model' ? rechecker(def, parseFields, mode) : parseFields
    return { plan, parse: withMessages(def.config, compiler?.emitRecheck(plan, recheck) ?? recheck) }
  }

  const parseFilled = textSourceOf(mode) === 'form' ? need('source').fillingControls(plan, parseFields) : parseFields
  const isNested = fieldsOf(def).nested.length > 0 && !mode.byName
  const parseNested = isNested ? need('readingNested')(plan, parseFilled) : parseFilled
  const parseInput =
    plan.steps.input.length > 0
      ? (compiler?.emitInput(plan, parseNested) ?? interpretInput(plan, parseNested))
      : parseNested
  const parseAny: Parse = (input, state, depth) =>
    (isInstance(plan, input) ? parseForeign : parseInput)(input, state, depth)
  // The loop over the fields finds instances itself, when it is the first to see the input.
  const parse = withMessages(def.config, isRoot(def) || parseInput !== parseFields ? parseAny : parseFields)
  if (def.kind === 'object' || !def.style.readInput) return { plan, parse }
  // With a positional value missing or added, a secret stands in the place of another field.
  return { plan, parse: concealingIf((input) => Array.isArray(input) && holdsSecrets(def), parse) }
}

function createPlan(def: FieldedDef, mode: Mode): Plan {
  const { parsed, stored } = fieldsOf(def)
  const ofFields = fieldMode(mode, def.config)
  const slots = (mode.isRecheck ? stored : parsed).map((field, index) => new Slot(def, field, index, mode, ofFields))
  const steps: Record<Stage, Step[]> = { input: [], values: [], instance: [], class: [] }
  const byClass = isBuiltByClass(def, mode)
  const plan = {
    def,
    mode,
    slots,
    extra: extraPolicy(def, mode),
    isBuiltByClass: byClass,
    prototype: byClass ? undefined : prototypeToFill(def, mode),
    steps,
  }
  for (const factory of within(def.name, () => stepsFor(plan))) {
    const step = factory(plan)
    if (step && !(plan.isBuiltByClass && step.stage === 'instance')) steps[step.stage].push(step)
  }
  return plan
}

function notAModel(def: FieldedDef, input: unknown): Fault {
  const isOfAClass = ['instance', 'model'].includes(classify(input))
  const message = isOfAClass ? 'Expected a plain object, as fromAttributes is off' : 'Expected an object'
  return def.kind === 'model' ? fault('model_type', message, { className: def.name }) : fault('dict_type', message)
}

function prototypeToFill(def: FieldedDef, mode: Mode): object | undefined {
  const { parsed, stored } = fieldsOf(def)
  // A dataclass's `initOnly` values must not get onto the instance.
  if (mode.isRecheck || (mode.purpose && mode.purpose !== 'new') || parsed !== stored) return undefined
  if (def.kind === 'object') return Object.prototype
  // What a `postInit` adds to the instance must not be taken for one of the values.
  return def.style.finisher?.(def) ? undefined : def.class.prototype
}
