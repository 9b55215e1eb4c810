import type { Built, FieldedDef, ModelDef } from '../../../def/def'
import { reportRefusal } from '../../../engine/callbacks'
import { type Code, js } from '../../../engine/code'
import type { Mode } from '../../../engine/mode'
import { need } from '../../../engine/parts'
import { FAIL, type State } from '../../../engine/state'
import { profileOf } from '../../../instance/class-profile'
import { Prepared, refusedBySuper, runConstructors } from '../../../instance/constructors'
import { ValidationError } from '../../../issues/validation-error'
import { reportExtra } from '../extras'
import type { Layout, Step } from '../plan'
import { emitValues } from './allocate'

/** Whether a class's own code must get the values before any instance exists. */
export function isBuiltByClass(def: FieldedDef, mode: Mode): boolean {
  if (def.kind === 'object' || mode.isRecheck) return false
  return def.style.create !== undefined || (mode.purpose !== 'new' && profileOf(def).readsArguments)
}

/** Runs the class's own constructors and field initialisers, if it has any. */
export function constructStep(layout: Layout): Step | undefined {
  const { def, mode, extra, isBuiltByClass } = layout
  if (def.kind === 'object' || mode.isRecheck) return undefined
  const profile = profileOf(def)
  if (!isBuiltByClass && (profile.isInert || mode.purpose === 'new')) return undefined

  const constructInParse = (built: Built, instance: object | undefined, state: State): unknown => {
    try {
      const result = runConstructors(def, built, instance)
      const hiding = extra === 'allow' && Object.keys(built.values).find((key) => profile.ownKeys?.has(key))
      return hiding && mode.purpose !== 'new' ? reportExtra(def, hiding, built.values[hiding], state) : result
    } catch (error) {
      if (!(error instanceof ValidationError && refusedBySuper.has(error))) throw error
      for (const issue of error.issues) reportRefusal(state, issue, undefined, def, true)
      return FAIL
    }
  }

  return {
    stage: 'class',
    run(job) {
      const instance = job.result as object | undefined
      // The constructors add to the instance, which may be the very object that holds the values.
      const built = instance === job.values ? { ...job, values: { ...job.values } } : job
      job.result = job.isParsed ? constructInParse(built, instance, job.state) : runConstructors(def, built, instance)
    },
    emit: () => need('compiler').emitConstruct(layout, constructInParse),
  }
}

/** The statements of `constructStep`. */
export function emitConstruct(layout: Layout, constructInParse: unknown): Code {
  const def = layout.def as ModelDef
  const profile = profileOf(def)
  const inFull = js`{ ${emitValues(layout)} result = ${constructInParse}({ values, defaults, isParsed: true }, result, state); }`
  if (layout.isBuiltByClass || layout.extra === 'allow' || profile.mentioned.length > 0) return inFull
  return js`if (${profile}.ownKeys !== undefined) result = new ${def.class}(new ${Prepared}(result));\n  else ${inFull}`
}
