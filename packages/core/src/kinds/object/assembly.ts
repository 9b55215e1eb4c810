import type { Built, FieldedDef, ModelDef, Values } from '../../def/def'
import { reportRefusal } from '../../engine/callbacks'
import type { Mode } from '../../engine/mode'
import { FAIL, type State } from '../../engine/state'
import { blueprintOf } from '../../instance/blueprint'
import { instantiate } from '../../instance/construct'
import { recordDefaults, withExtrasKept } from '../../instance/defaults-record'
import { freezeFields } from '../../instance/freeze-fields'
import { ValidationError } from '../../issues/validation-error'
import type { Slot } from './slots'
import { needsSealing, seal } from './steps/guard'
import { applyRules } from './steps/rules'
import { extrasReader, reportExtra } from './steps/unknown-keys'

/** All that follows once a model's fields are parsed. */
export interface Assembly {
  /** Deals with extras, runs the rules and builds the result. `start` is the number of issues before the fields. */
  finish(source: Values, values: Values, defaults: Values | undefined, state: State, start: number): unknown
  /** Present when generated code may skip `finish` and build the result itself, once the blueprint is inert. */
  readonly shortcut:
    | {
        readonly blueprint: { readonly isInert: boolean }
        /** Undefined for a plain object. */
        readonly prototype: object | undefined
        readonly seal: ((instance: object) => void) | undefined
      }
    | undefined
}

/** The `ValidationError`s that base constructors threw for an object that a subclass's constructor gave them. */
export const refusedBySuper: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** Works out a model's last steps for a mode. */
export function assemblyOf(def: FieldedDef, slots: readonly Slot[], mode: Mode): Assembly {
  const { config } = def
  // When a union asks which member a value belongs to, a key that this one would drop rules it out.
  const extra = mode.isRecheck
    ? mode.isFindingMember && config.extra !== 'allow'
      ? 'forbid'
      : 'ignore'
    : (mode.extra ?? config.extra ?? 'ignore')
  const readExtras = extra === 'ignore' ? undefined : extrasReader(def, slots, extra === 'allow', mode)
  const hasRules = def.rules.length > 0 && !mode.isUnchecked && !mode.isFindingMember
  const givesValues = mode.inConstructor || mode.isRecheck
  const keepsExtrasByCall = extra === 'allow' && config.extra !== 'allow'
  const isSealed = needsSealing(def)

  const finish: Assembly['finish'] = (source, values, filled, state, start) => {
    readExtras?.(source, values, state)
    if (hasRules) applyRules(def, slots, source, values, state, start)
    if (state.issues.length > start) return FAIL
    const defaults = keepsExtrasByCall ? withExtrasKept(filled) : filled
    if (mode.inConstructor) return { values, defaults, isParsed: true } satisfies Built
    if (mode.isRecheck) return values
    if (def.kind === 'model') return build(def, { values, defaults, isParsed: true }, extra === 'allow', state)
    if (defaults) recordDefaults(values, defaults)
    if (isSealed) seal(def, values, true)
    return values
  }

  const isModel = def.kind === 'model'
  const isSimple = !readExtras && !hasRules && !givesValues && (isModel || !isSealed)
  if (!isSimple) return { finish, shortcut: undefined }
  return {
    finish,
    shortcut: {
      blueprint: isModel ? blueprintOf(def) : { isInert: true },
      prototype: isModel ? def.class.prototype : undefined,
      seal: config.frozen ? (instance) => freezeFields(def, instance, true) : undefined,
    },
  }
}

function build(def: ModelDef, built: Built, hasExtras: boolean, state: State): unknown {
  try {
    const instance = instantiate(def, built, true)
    const hiding = hasExtras && Object.keys(built.values).find((key) => blueprintOf(def).classFields?.has(key))
    return hiding ? reportExtra(def, hiding, built.values[hiding], state) : instance
  } catch (error) {
    if (!(error instanceof ValidationError && refusedBySuper.has(error))) throw error
    for (const issue of error.issues) reportRefusal(state, issue, undefined, def, true)
    return FAIL
  }
}
