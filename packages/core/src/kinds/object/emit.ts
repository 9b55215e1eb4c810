import { type Code, join, js } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Parse } from '../../engine/parser'
import { FAIL } from '../../engine/state'
import { emitIsOrdinary } from './inputs/ordinary'
import type { Plan } from './plan'
import { variablesOf } from './slot'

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
export function emit({ def, slots, steps }: Plan, foreign: Parse, prototype?: object): Parse | undefined {
  const tests = slots.flatMap((slot) => slot.emitTest() ?? [])
  const hasScalars = slots.some((slot) => slot.isSettledByTest)
  const all = [...steps.values, ...steps.instance, ...steps.class]
  const parameters = js`input, state, depth, ${variablesOf(slots)}`

  const rest = (isTested: boolean): Code => {
    const untested = isTested ? slots.filter((slot) => !slot.isSettledByTest) : slots
    const mayFail = untested.length > 0 || steps.values.length > 0
    return join(
      [
        js`  var extras, defaults, result;`,
        mayFail && js`var next = depth + 1, start = state.issues.length, from = start;`,
        ...untested.map((slot) => slot.emit(isTested)),
        ...steps.values.map((step) => step.emit()),
        mayFail && js`if (${steps.values.length > 0 ? js`state.issues.length` : js`from`} !== start) return ${FAIL};`,
        ...all.slice(steps.values.length).map((step) => step.emit()),
        js`return result;`,
      ],
      js`\n  `,
    )
  }

  return compile(
    def.name,
    join([
      ...all.map((step) => step.emitSetUp?.()),
      hasScalars && js`function parseEach(${parameters}) {\n${rest(false)}\n}`,
      js`return function parseModel(input, state, depth) {
  if (!${emitIsOrdinary(slots[0]?.keys[0] ?? '', prototype)} || depth >= state.maxDepth) return ${foreign}(input, state, depth);`,
      ...slots.map((slot) => js`  var ${slot.variable} = ${slot.emitRead()};`),
      hasScalars && js`  if (!(${join(tests, js`\n    && `)})) return parseEach(${parameters});`,
      js`${rest(hasScalars)}\n}`,
    ]),
  )
}
