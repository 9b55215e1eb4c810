import { type Code, join, js } from '../../../engine/code'
import { cloningOf, freezeFields, freezerOf } from '../../../instance/freeze-fields'
import { type Layout, type Step, storedSlots } from '../plan'
import { type Slot, variableOf } from '../slot'

/** Under `frozen`, freezes the instance with its arrays and records. */
export function freezeStep(layout: Layout): Step | undefined {
  const { def, mode, extra } = layout
  if (mode.isRecheck) return undefined
  // A `postInit` may have kept one of the values, or put in its own.
  const areValuesUnseen = !(def.kind === 'model' && def.style.finisher?.(def))

  function emitField(slot: Slot): Code | false {
    const { name, field, parser, default: source } = slot
    const variable = variableOf(slot)
    const isPrimitive = parser.isScalar && parser.guard
    const frozen = js`${freezerOf(field.def)}(${variable}, state.scratch?.hasInstances ? ${cloningOf(def)} : ${cloningOf(def, source !== undefined)})`
    return !isPrimitive && js`if (typeof ${variable} === "object" && ${variable} !== null) result[${name}] = ${frozen};`
  }

  return {
    stage: 'instance',
    run: (job) => freezeFields(def, job.result as object, areValuesUnseen && job.isParsed),
    emit: () =>
      areValuesUnseen && extra !== 'allow'
        ? join([...storedSlots(layout).map(emitField), js`Object.freeze(result);`], js`\n  `)
        : js`${freezeFields}(${def}, result, ${areValuesUnseen});`,
  }
}
