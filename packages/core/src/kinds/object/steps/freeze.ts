import { type Code, join, js } from '../../../engine/code'
import { cloningOf, freezeFields, freezerOf } from '../../../instance/freeze-fields'
import { fieldsOf } from '../fields'
import type { Layout, Step } from '../plan'
import type { Slot } from '../slot'

/** Under `frozen`, freezes the instance with its arrays and records. */
export function freezeStep({ def, slots, mode, extra }: Layout): Step | undefined {
  if (!def.config.frozen || mode.isRecheck) return undefined
  // A `postInit` may have kept one of the values, or put in its own.
  const areValuesUnseen = !(def.kind === 'model' && def.style.finisher?.(def))

  function emitField({ name, variable, field, parser }: Slot): Code | false {
    const isPrimitive = parser.isScalar && parser.guard
    const frozen = js`${freezerOf(field.def)}(${variable}, ${cloningOf(def)})`
    return (
      !isPrimitive &&
      fieldsOf(def).stored.includes(field) &&
      js`if (typeof ${variable} === "object" && ${variable} !== null) result[${name}] = ${frozen};`
    )
  }

  return {
    stage: 'instance',
    run: (job) => freezeFields(def, job.result as object, areValuesUnseen && job.isParsed),
    emit: () =>
      areValuesUnseen && extra !== 'allow'
        ? join([...slots.map(emitField), js`Object.freeze(result);`], js`\n  `)
        : js`${freezeFields}(${def}, result, ${areValuesUnseen});`,
  }
}
