import { type Issue, ValidationError } from '@modelcast/core'
import { defaultValue, fieldsOf, getOwn, type ModelDef, mustBeSync, type Values } from '@modelcast/core/kit'
import { optionsOf } from './options'

/**
 * The `initOnly` values for a new instance, from the first `needed` fields. An instance does not keep them, so its
 * copy has only the update and the defaults to go by.
 */
export function initOnlyValues(def: ModelDef, values: Values, needed = Infinity): Values {
  const { parsed, stored } = fieldsOf(def)
  const picked: Values = {}
  if (parsed.length === stored.length) return picked
  const issues: Issue[] = []
  for (const field of parsed.slice(0, needed).filter((field) => !stored.includes(field))) {
    const { name } = field
    if (getOwn(values, name) !== undefined) picked[name] = values[name]
    else if (field.default) picked[name] = defaultValue(field)
    else if (field.presence === 'required' && !Object.hasOwn(values, name)) {
      const message = 'This field is required, and as it is initOnly no instance has kept it'
      issues.push({ code: 'missing', path: [name], message, params: {} })
    }
  }
  if (issues.length > 0) throw new ValidationError(issues, { title: def.name })
  return picked
}

/** The step that runs a class's `postInit` on a new instance. */
export function finisher(def: ModelDef): ((instance: object, values: Values) => void) | undefined {
  const { postInit } = optionsOf(def)
  return postInit && ((instance, values) => void mustBeSync(postInit(instance, initOnlyValues(def, values))))
}
