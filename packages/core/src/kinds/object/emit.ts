import { type Code, commas, join, js } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Parse } from '../../engine/parser'
import { FAIL, reportTooDeep } from '../../engine/state'
import { emitIsOrdinary } from './inputs/ordinary'
import type { Plan } from './plan'
import type { Slot } from './slot'

/** Generates a plan's `input` steps, which hand what they give to `next`. */
export function emitInput({ def, steps }: Plan, next: Parse): Parse {
  return compile(
    def.name,
    js`return function prepareInput(input, state, depth) {
${join(steps.input.map((step) => js`  ${step.emit()}\n  if (input === ${FAIL}) return ${FAIL};`))}
  return ${next}(input, state, depth);
}`,
  )
}

/**
 * Generates the rest of a plan, for an ordinary object. Any other input goes to `foreign`.
 *
 * `parseModel` reads each field once, and tests the scalars. If one needs converting or is wrong, `parseEach` takes over
 * with what was read. That keeps `parseModel` small enough for the optimiser to inline.
 */
export function emit({ def, slots, steps }: Plan, foreign: Parse): Parse {
  const tested = slots.filter((slot) => slot.isTestable)
  const all = [...steps.values, ...steps.instance, ...steps.class]
  const parameters = commas([js`input, state, depth`, ...slots.map((slot) => slot.variable)])

  const rest = (untested: readonly Slot[]): Code => {
    const mayFail = untested.length > 0 || steps.values.length > 0
    return join(
      [
        js`  let extras, defaults, result;`,
        mayFail && js`const next = depth + 1, start = state.issues.length;\n  let from = start;`,
        ...untested.map((slot) => slot.emit()),
        ...steps.values.map((step) => step.emit()),
        mayFail && js`if (${steps.values.length > 0 ? js`state.issues.length` : js`from`} !== start) return ${FAIL};`,
        ...all.slice(steps.values.length).map((step) => step.emit()),
        js`return result;`,
      ],
      js`\n  `,
    )
  }

  const tests = join(
    tested.map((slot) => slot.emitTest()),
    js`\n    && `,
  )
  return compile(
    def.name,
    join([
      ...all.map((step) => step.emitSetUp?.()),
      tested.length > 0 && js`function parseEach(${parameters}) {\n${rest(slots)}\n}`,
      js`return function parseModel(input, state, depth) {
  if (!${emitIsOrdinary(slots[0]?.keys[0] ?? '')}) return ${foreign}(input, state, depth);
  if (depth >= state.maxDepth) return ${reportTooDeep}(state);`,
      ...slots.map((slot) => js`  let ${slot.variable} = ${slot.emitRead()};`),
      tested.length > 0 && js`  if (!(${tests})) return parseEach(${parameters});`,
      js`${rest(slots.filter((slot) => !slot.isTestable))}\n}`,
    ]),
  )
}
