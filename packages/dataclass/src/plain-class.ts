import { DefinitionError } from '@modelcast/core'
import { equalValues, type Field, fieldsOf, type ModelDef, memoize, type Values } from '@modelcast/core/kit'
import { type Parameter, parametersOf, propertiesBehind } from './constructor-source'
import { optionsOf } from './options'

const USE_CREATE = 'Give the adapter a create(values) that calls the constructor.'

/** Whether a parameter stands for a field. It is undefined where only an instance can show that. */
function standsFor(parameter: Parameter, field: Field, def: ModelDef): boolean | undefined {
  const { name, hasDefault, keptIn, feeds } = parameter
  const behind = propertiesBehind(def.class.prototype, field.name)
  const isBehind = (property: string): boolean => behind.includes(property)
  // A minifier may hit on a name of one letter by chance.
  if (name === field.name && (name.length > 1 || keptIn.length === 0)) return true
  if (keptIn.length > 0) return keptIn.some(isBehind)
  if (feeds.some(isBehind)) return true
  const isStored = fieldsOf(def).stored.includes(field)
  if (hasDefault || (name !== undefined && name.length > 1 && Object.hasOwn(def.fields, name))) return false
  return isStored && feeds.length > 0 ? false : undefined
}

/** The fields that the constructor takes, each with whether its source proves that. It throws if it takes others. */
const argumentsOf = /* @__PURE__ */ memoize((def: ModelDef): ReadonlyMap<Field, boolean> => {
  const { parsed } = fieldsOf(def)
  if (optionsOf(def).create) return new Map(parsed.map((field) => [field, true]))
  const all = parametersOf(def.class)
  // A parameter that is read from `arguments` and kept in another property is simply not given.
  const firstUngiven = all.findIndex(
    (parameter, index) =>
      parameter.isUndeclared &&
      parameter.keptIn.length > 0 &&
      parsed[index] &&
      !standsFor(parameter, parsed[index], def),
  )
  const parameters = firstUngiven === -1 ? all : all.slice(0, firstUngiven)
  const taken = parsed.slice(0, parameters.length)
  const verdicts = taken.map((field, index) => standsFor(parameters[index] as Parameter, field, def))
  if (verdicts.includes(false)) {
    const names = parameters.map(({ name = '…', keptIn }) => keptIn.find((key) => !key.startsWith('#')) ?? name)
    throw new DefinitionError(
      `${def.name}: the constructor takes (${names.join(', ')}), but the fields are in the order ${Object.keys(def.fields).join(', ')}. Make the fields match, or give the adapter a create(values).`,
    )
  }
  return new Map(taken.map((field, index) => [field, verdicts[index] === true]))
})

/** How many of the fields the constructor, or `create`, takes. */
export function arityOf(def: ModelDef): number {
  return argumentsOf(def).size
}

/** Builds an instance through `create`, or else the constructor. What those make of a value stands. */
export function constructPlain(def: ModelDef, values: Values): Values {
  const { create } = optionsOf(def)
  const taken = argumentsOf(def)
  const instance: Values = create
    ? create(values)
    : Reflect.construct(
        def.class,
        Array.from(taken.keys(), ({ name }) => values[name]),
      )
  if (!(instance instanceof def.class)) {
    throw new DefinitionError(`${def.name}: create must return an instance of the class, synchronously.`)
  }
  for (const field of fieldsOf(def).stored) {
    const value = values[field.name]
    const held = (instance as Values)[field.name]
    if (value === undefined || Object.is(held, value)) continue
    if (!create && !isSet(instance, field, value, taken.get(field))) {
      throw new DefinitionError(
        `${def.name}.${field.name}: the constructor did not set it from its value. ${USE_CREATE}`,
      )
    }
  }
  return instance
}

/** Sees that a field got its value. One that the constructor does not take, so has no `isProven`, is assigned. */
function isSet(instance: Values, field: Field, value: unknown, isProven: boolean | undefined): boolean {
  const isAssigned = isProven === undefined && Reflect.set(instance, field.name, value)
  const held = instance[field.name]
  if (!isProven && !isAssigned) return equalValues(field.def, held, value)
  return field.presence === 'optional' || typeof held === typeof value || held === null || value === null
}
