import { setOwn } from '../../../def/classify'
import type { FieldedDef, ModelDef, Values } from '../../../def/def'
import { type Code, join, js } from '../../../engine/code'
import { emitAssignments, emitObject } from '../../../engine/object-code'
import { need } from '../../../engine/parts'
import { isImmerable } from '../../../instance/class-profile'
import { recordDefaults, recordPortably } from '../../../instance/defaults-record'
import { fieldsOf } from '../fields'
import { type Layout, type Step, storedSlots } from '../plan'
import { memberOf, variablesOf } from '../slot'

/** Makes the object that holds the fields and extras, and notes on it which fields got their default. */
export function allocateStep(layout: Layout): Step {
  const isPortable = needsPortableRecord(layout)
  return {
    stage: 'instance',
    run(job) {
      job.result ??= Object.assign(
        Object.create(prototypeOf(layout) ?? Object.prototype),
        storedValues(layout.def, job.values),
      )
      if (isPortable) recordPortably(job.result as object, job.defaults)
      else if (job.defaults) recordDefaults(job.result as object, job.defaults)
    },
    emit: () => need('compiler').emitAllocate(layout),
  }
}

/** A recheck builds no instance. Its values are only for the rules of the model around it. */
function prototypeOf({ def, mode }: Layout): object | undefined {
  return def.kind === 'model' && !mode.isRecheck ? def.class.prototype : undefined
}

function hasDefaults({ slots }: Layout): boolean {
  return slots.some((slot) => slot.default || slot.field.catches)
}

function needsPortableRecord(layout: Layout): boolean {
  return hasDefaults(layout) && prototypeOf(layout) !== undefined && isImmerable(layout.def as ModelDef)
}

/** The statements of `allocateStep`. */
export function emitAllocate(layout: Layout): Code {
  const keepsExtras = layout.extra === 'allow'
  const statements = [
    js`result = ${builderFor(prototypeOf(layout))}(${variablesOf(storedSlots(layout))});`,
    keepsExtras &&
      js`if (extras !== undefined) for (const key of Object.keys(extras)) ${setOwn}(result, key, extras[key]);`,
    needsPortableRecord(layout)
      ? js`${recordPortably}(result, defaults);`
      : (hasDefaults(layout) || keepsExtras) && js`if (defaults !== undefined) ${recordDefaults}(result, defaults);`,
  ]
  return join(statements, js`\n  `)
}

const builderFor = (prototype: object | undefined): Code => (prototype ? js`new Instance` : js`toObject`)

/** Declares the function that makes one result from the fields' values. */
export function emitBuilder(layout: Layout): Code {
  const slots = storedSlots(layout)
  const prototype = prototypeOf(layout)
  const members = slots.map(memberOf)
  const mayMeetAccessor = slots.some(({ name }) => name in (prototype ?? Object.prototype))
  return join([
    prototype
      ? js`function Instance(${variablesOf(slots)}) { ${emitAssignments(js`this`, members)} }\nInstance.prototype = ${prototype};`
      : js`function toObject(${variablesOf(slots)}) { ${emitObject(js`object`, members)} return object; }`,
    // A first run on nulls tells V8 that a field may hold anything, so it stores a fraction without boxing it anew.
    !mayMeetAccessor && js`${builderFor(prototype)}(...${slots.map(() => null)});`,
  ])
}

/** Values without a dataclass's `initOnly` ones. */
function storedValues(def: FieldedDef, values: Values): Values {
  const { parsed, stored } = fieldsOf(def)
  if (parsed === stored) return values
  const kept = { ...values }
  for (const field of parsed) if (!stored.includes(field)) delete kept[field.name]
  return kept
}

/** Statements that put all of a job's values in a plain object, `values`. */
export function emitValues({ slots, extra }: Layout): Code {
  const addExtras = extra === 'allow' && js`Object.assign(values, extras);`
  return join([emitObject(js`values`, slots.map(memberOf)), addExtras], js` `)
}
