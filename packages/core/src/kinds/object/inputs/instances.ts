import type { ModelDef } from '../../../def/def'
import { type BoundaryOptions, RECHECKS } from '../../../engine/boundary'
import { type Mode, VALIDATE, withSetting, withSettings } from '../../../engine/mode'
import { type Parse, parserFor } from '../../../engine/parser'
import { need } from '../../../engine/parts'
import { FAIL, report, type State, scratchOf } from '../../../engine/state'
import { defaultsOf, replaceDefaults } from '../../../instance/defaults-record'
import { ownValues } from '../../../instance/own-values'
import { ownModelOf } from '../../../instance/typed-value'
import { fault } from '../../../issues/issue'
import type { Layout } from '../plan'

// In a union, an instance of a member's class beats any reading of it as another member.
const INSTANCE_FIT = 1_000_000

/** Whether an input is an instance of the model already. A constructor reads one as it would any other object. */
export function isInstance({ def, mode }: Pick<Layout, 'def' | 'mode'>, input: unknown): input is object {
  return def.kind === 'model' && mode.purpose !== 'new' && input instanceof def.class
}

/** Keeps, copies or parses anew an instance that was given where its class is expected, as `instances` says. */
export function parseInstance(def: ModelDef, instance: object, mode: Mode, state: State, depth: number): unknown {
  const own = ownModelOf(def, instance)
  const rechecks = (state.options as BoundaryOptions)[RECHECKS]
  // Anyone can make an instance of an adapted class, without validation.
  const configured = def.config.instances ?? (def.style.create ? 'revalidate' : mode.instances)
  const isRechecked = rechecks === 'all' || (rechecks && !configured)
  const policy = (!isRechecked && configured) || 'keep'
  if (isRechecked && !isStillValid(own, instance, mode, state, depth)) return FAIL
  if (mode.inUnion) state.supplied += INSTANCE_FIT
  scratchOf(state).hasInstances = true
  const isParsedAnew = policy === 'revalidate' || (policy === 'revalidate-subclasses' && own !== def)
  // Nothing says that an instance has been through its waiting checks, since `new` skips them.
  if (!isParsedAnew && mode.waiting === 'collect') {
    const collecting = withSettings(VALIDATE, { waiting: 'collect', isUnchecked: true })
    if (parserFor(own, collecting).parse(instance, state, depth) === FAIL) return FAIL
  }
  if (policy === 'copy') return need('instances').copyModel(own, instance)
  if (policy === 'deep-copy') return need('instances').clone(def, instance)
  return isParsedAnew ? need('instances').parseAnew(def, instance, mode, state, depth) : instance
}

/** Parses the values of an instance into a new one of the declared class. */
export function parseAnew(def: ModelDef, instance: object, mode: Mode, state: State, depth: number): unknown {
  const own = ownModelOf(def, instance)
  const values = ownValues(def, instance)
  // A subclass's own fields are not extras of the declared class.
  if (own !== def) for (const name of Object.keys(own.fields)) if (!Object.hasOwn(def.fields, name)) delete values[name]
  const result = parserFor(def, withSettings(mode, { isFromCode: true, byName: true })).parse(
    def.root ? values.root : values,
    state,
    depth,
  )
  if (result !== FAIL) replaceDefaults(result as object, defaultsOf(instance))
  return result
}

function isStillValid(def: ModelDef, instance: object, mode: Mode, state: State, depth: number): boolean {
  const { coercion, supplied } = state
  const result = parserFor(def, withSetting(VALIDATE, 'isCompiled', mode.isCompiled)).parse(instance, state, depth)
  // How well an instance fits a union's member goes by its class alone.
  state.coercion = coercion
  state.supplied = supplied
  return result !== FAIL
}

/** Checks an instance by its own class, and gives it back as it is. */
export function rechecker(def: ModelDef, body: Parse, mode: Mode): Parse {
  return (input, state, depth) => {
    if (!(input instanceof def.class)) {
      const message = `Expected an instance of ${def.name}`
      return report(state, fault('model_type', message, { className: def.name }), input, def)
    }
    if (mode.inUnion) state.supplied += INSTANCE_FIT
    if (mode.isFindingMember) {
      // Of two members that both take a child's instance, the nearer class fits better.
      state.supplied -= generationsBelow(def.class.prototype, input)
      return input
    }
    const own = ownModelOf(def, input)
    if (own !== def) return parserFor(own, mode).parse(input, state, depth)
    const values = ownValues(def, input)
    return body(def.root ? values.root : values, state, depth) === FAIL ? FAIL : input
  }
}

function generationsBelow(ancestor: object, instance: object): number {
  const parent: object | null = Object.getPrototypeOf(instance)
  return parent === ancestor || parent === null ? 0 : 1 + generationsBelow(ancestor, parent)
}
