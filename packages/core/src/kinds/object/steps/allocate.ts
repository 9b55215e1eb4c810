import type { FieldedDef, ModelDef, Values } from '../../../def/def'
import { type Code, commas, join, js } from '../../../engine/code'
import { emitAssignments, emitObject } from '../../../engine/object-code'
import { isImmerable } from '../../../instance/class-profile'
import { recordDefaults, recordPortably } from '../../../instance/defaults-record'
import { fieldsOf } from '../fields'
import type { Layout, Step } from '../plan'
import { memberOf } from '../slot'

/** Makes the object that holds the fields and extras, and notes on it which fields got their default. */
export function allocateStep({ def, slots, mode, extra }: Layout): Step {
  // A recheck builds no instance. Its values are only for the rules of the model around it.
  const prototype: object | undefined = def.kind === 'model' && !mode.isRecheck ? def.class.prototype : undefined
  const { parsed, stored } = fieldsOf(def)
  const kept = parsed === stored ? slots : slots.filter(({ field }) => stored.includes(field))
  const hasPortableRecord = prototype && isImmerable(def as ModelDef) && parsed.some((field) => field.default)
  const record = hasPortableRecord ? recordPortably : recordDefaults
  const variables = (): Code => commas(kept.map(({ variable }) => variable))
  const create = (): Code => (prototype ? js`new Instance` : js`toObject`)

  return {
    stage: 'instance',
    run(job) {
      job.result ??= Object.assign(Object.create(prototype ?? Object.prototype), storedValues(def, job.values))
      if (job.defaults || hasPortableRecord) record(job.result as object, job.defaults ?? {})
    },
    emitSetUp: () =>
      join([
        prototype
          ? js`function Instance(${variables()}) { ${emitAssignments(js`this`, kept.map(memberOf))} }\nInstance.prototype = ${prototype};`
          : js`function toObject(${variables()}) { ${emitObject(js`object`, kept.map(memberOf))} return object; }`,
        // A first run on nulls tells V8 that a field may hold anything, so it stores a fraction without boxing it anew.
        !kept.some(({ name }) => name in (prototype ?? Object.prototype)) &&
          js`${create()}(...${kept.map(() => null)});`,
      ]),
    emit: () =>
      join(
        [
          js`result = ${create()}(${variables()});`,
          extra === 'allow' && js`if (extras !== undefined) Object.assign(result, extras);`,
          hasPortableRecord
            ? js`${record}(result, defaults ?? {});`
            : (extra === 'allow' || slots.some((slot) => slot.default)) &&
              js`if (defaults !== undefined) ${record}(result, defaults);`,
        ],
        js`\n  `,
      ),
  }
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
