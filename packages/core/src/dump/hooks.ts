import { modelOf } from '../def/classify'
import type { ModelDef, Values } from '../def/def'
import { memoize } from '../def/memoize'
import { INSPECT } from '../def/symbols'
import { holdsSecrets } from '../issues/redact'
import { fieldsOf } from '../kinds/object/fields'
import { startWalk } from './walk'
import { walkValue } from './walker'

/** What `JSON.stringify` writes for a model. */
export function modelToJson(instance: object): unknown {
  // Where the platform has `JSON.rawJSON`, a long number keeps its digits.
  const longNumber = (JSON as { rawJSON?: (text: string) => unknown }).rawJSON
  return walkValue(undefined, instance, undefined, startWalk({ form: 'json', byAlias: true, longNumber }))
}

// One stand-in for each instance, so that the printer still notices a cycle.
const standInFor = /* @__PURE__ */ memoize(
  (instance: object): Values => Object.create(Object.getPrototypeOf(instance), { [INSPECT]: { value: undefined } }),
)

/** What `console.log` shows for a model: its class and its values, without what is excluded. */
export function modelToLog(instance: object): object {
  const { byName, extras } = fieldsOf(modelOf(instance) as ModelDef)
  const shown = standInFor(instance)
  for (const key of Object.keys(shown)) delete shown[key]
  for (const [key, own] of Object.entries(instance)) {
    const field = byName.get(key)
    if (field?.excluded || (field && own === undefined)) continue
    let value: unknown = own
    try {
      const def = field?.def ?? extras
      if (def && holdsSecrets(def))
        value = walkValue(def, own, undefined, startWalk({ form: 'log', byAlias: false, validate: false }))
    } catch {
      value = '[too deep]'
    }
    Object.defineProperty(shown, key, { value, enumerable: true, configurable: true })
  }
  return shown
}
