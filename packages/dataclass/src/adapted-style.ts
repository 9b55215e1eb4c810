import {
  adaptedClasses,
  type Built,
  type ClassStyle,
  fieldsOf,
  freezeFields,
  type ModelDef,
  memoize,
  protect,
  replaceDefaults,
} from '@modelcast/core/kit'
import { fieldsListed, INIT_OPTIONS, optionsOf } from './options'
import { arityOf, constructPlain } from './plain-class'
import { completeCopy } from './plain-copy'
import { readArguments, writeRow } from './positional'
import { finisher, initOnlyValues } from './post-init'
import { skipValidation } from './validation-switch'

const planOf = /* @__PURE__ */ memoize((def: ModelDef) => ({
  positional: optionsOf(def).create ? [] : Object.keys(def.fields),
  finish: finisher(def),
}))

const positional = (def: ModelDef): readonly string[] => planOf(def).positional

/** An adapted class is built by its own constructor, which knows nothing of modelcast. */
export const ADAPTED_STYLE: ClassStyle = {
  get configOptions() {
    return { ...INIT_OPTIONS, create: 'function' }
  },
  positional,
  initOnly: (def) => fieldsListed(def, 'initOnly'),
  toArguments: (def, values) => writeRow(positional(def), values),
  fromArguments: (def, args) => readArguments(def, positional(def), args),
  skipValidation,
  create,
}

function create(def: ModelDef, built: Built, isNew: boolean): object {
  const { finish } = planOf(def)
  const { byName } = fieldsOf(def)
  // A copy runs no `postInit`, so it can do without the `initOnly` values that the constructor does not take.
  const values = { ...built.values, ...initOnlyValues(def, built.values, isNew ? Infinity : arityOf(def)) }
  // Once the constructor has put a value in a #private field, it is out of reach.
  if (def.config.frozen) freezeFields(def, values, built.isParsed)
  const instance = constructPlain(def, values)
  if (!isNew || built.original) completeCopy(def, instance, { ...built, values }, isNew)
  for (const key of Object.keys(values)) if (!byName.has(key) && !(key in instance)) instance[key] = values[key]

  // Even the class's first adapter marks its own, as `rule` may give the class another.
  adaptedClasses().set(instance, def)
  if (built.defaults) replaceDefaults(instance, built.defaults)
  if (isNew) finish?.(instance, values)
  if (!Object.isFrozen(instance)) protect(def, instance)
  return instance
}
