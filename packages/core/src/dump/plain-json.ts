import { modelOf } from '../def/classify'
import type { ModelDef } from '../def/def'
import { need } from '../engine/parts'
import { extraKeys, ownValues } from '../instance/own-values'

/**
 * What `JSON.stringify` writes for a model in a bundle without the walker. Each type whose JSON form is not the
 * platform's own brings the walker, so only a config, or an extra of any type, can ask for more than this.
 */
export function plainJson(instance: object): unknown {
  const def = modelOf(instance) as ModelDef
  const { aliasGenerator, computed, encoders, json, validateOnDump } = def.config
  if (aliasGenerator || computed || encoders || json || validateOnDump || extraKeys(def, instance).length > 0)
    need('writing')
  return JSON.parse(JSON.stringify(ownValues(def, instance)))
}
