import { type Code, join, js } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Parse } from '../../engine/parser'
import { FAIL } from '../../engine/state'
import { emitIsOrdinary } from './inputs/ordinary'
import type { Plan } from './plan'
import { emitRead, emitRun, emitTest, isSettledByTest, variableOf, variablesOf } from './slot'
import { emitBuilder } from './steps/allocate'

/** Generates a plan's `input` steps, which hand what they give to `next`. */
export function emitInput({ def, steps }: Plan, next: Parse): Parse | undefined {
  return compile(
    def.name,
    js`return function prepareInput(input, state, depth) {
${join(steps.input.map((step) => js`  ${step.emit()}\n  if (input === ${FAIL}) return ${FAIL};`))}
  return ${next}(input, state, depth);
}`,
  )
}

/**
 * Generates the rest of a plan, for an ordinary object within the limit on depth. Any other input goes to `foreign`.
 * Given a `prototype`, it reads the objects that have that one instead.
 *
 * `parseModel` reads each field once, and tests the scalars. If one needs converting or is wrong, `parseEach` takes over
 * with what was read. That keeps `parseModel` small enough for the optimiser to inline.
 */
export function emit(plan: Plan, foreign: Parse, prototype?: object): Parse | undefined {
  const { def, slots, steps } = plan
  const tests = slots.flatMap((slot) => emitTest(slot) ?? [])
  const hasScalars = slots.some(isSettledByTest)
  const parameters = js`input, state, depth, ${variablesOf(slots)}`

  const rest = (isTested: boolean): Code => {
    const untested = isTested ? slots.filter((slot) => !isSettledByTest(slot)) : slots
    const mayFail = untested.length > 0 || steps.values.length > 0
    return join(
      [
        js`  var extras, defaults, result;`,
        mayFail && js`var next = depth + 1, start = state.issues.length, from = start;`,
        ...untested.map((slot) => emitRun(slot, isTested)),
        ...steps.values.map((step) => step.emit()),
        mayFail && js`if (${steps.values.length > 0 ? js`state.issues.length` : js`from`} !== start) return ${FAIL};`,
        ...[...steps.instance, ...steps.class].map((step) => step.emit()),
        js`return result;`,
      ],
      js`\n  `,
    )
  }

  return compile(
    def.name,
    join([
      !plan.isBuiltByClass && emitBuilder(plan),
      hasScalars && js`function parseEach(${parameters}) {\n${rest(false)}\n}`,
      js`return function parseModel(input, state, depth) {
  if (!${emitIsOrdinary(slots[0]?.keys[0] ?? '', prototype)} || depth >= state.maxDepth) return ${foreign}(input, state, depth);`,
      ...slots.map((slot) => js`  var ${variableOf(slot)} = ${emitRead(slot)};`),
      hasScalars && js`  if (!(${join(tests, js`\n    && `)})) return parseEach(${parameters});`,
      js`${rest(hasScalars)}\n}`,
    ]),
  )
}

/** Generates the recheck of an instance of exactly its class, where it stands and with no copy of its values. */
export function emitRecheck(plan: Plan, otherwise: Parse): Parse | undefined {
  const { def, mode, extra } = plan
  if (def.kind === 'object' || def.root || mode.inUnion || mode.isFindingMember || extra !== 'ignore') return undefined
  const parse = emit(plan, otherwise, def.class.prototype)
  return parse && ((input, state, depth) => (parse(input, state, depth) === FAIL ? FAIL : input))
}
