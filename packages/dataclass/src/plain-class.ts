import { DefinitionError } from '@modelcast/core'
import { type Class, fieldsOf, type ModelDef, memoize, type Values } from '@modelcast/core/kit'
import { optionsOf } from './options'

const USE_CREATE = 'Give the adapter a create(values) that calls the constructor.'

/** The class whose constructor decides the parameters. One that declares none may be passing them all on. */
function constructorOwner(type: Class): Class {
  const parent: Class = Object.getPrototypeOf(type)
  return type.length === 0 && parent.prototype ? constructorOwner(parent) : type
}

/** The names of a constructor's parameters, where its source shows them plainly. */
const parameterNames = /* @__PURE__ */ memoize((type: Class): string[] => {
  const list = /(?:^function\s*[\w$]*|[{};/\n]\s*constructor)\s*\(([^()]*)\)/.exec(
    Function.prototype.toString.call(type),
  )
  return list?.[1]?.split(',').flatMap((parameter) => /^\s*([\w$]+)/.exec(parameter)?.[1] ?? []) ?? []
})

/** How many of the fields the constructor, or `create`, takes. It throws if it evidently takes them in another order. */
export const arityOf: (def: ModelDef) => number = /* @__PURE__ */ memoize((def: ModelDef) => {
  if (optionsOf(def).create) return Infinity
  const names = Object.keys(def.fields)
  const owner = constructorOwner(def.class)
  // The source only ever adds an error. Once a minifier has renamed the parameters, they are not fields.
  const parameters = parameterNames(owner)
  if (parameters.every((name) => names.includes(name)) && parameters.some((name, index) => name !== names[index])) {
    throw new DefinitionError(
      `${def.name}: the constructor takes (${parameters.join(', ')}), but the fields are in the order ${names.join(', ')}. Reorder the fields, or give the adapter a create(values).`,
    )
  }
  return owner.length
})

/** Builds an instance of a plain class through `create`, or else through its constructor. */
export function constructPlain(def: ModelDef, values: Values, isNew: boolean): Values {
  const { create } = optionsOf(def)
  const { parsed, stored } = fieldsOf(def)
  const arity = arityOf(def)
  const instance: Values = create
    ? create(values)
    : Reflect.construct(
        def.class,
        parsed.map(({ name }) => values[name]),
      )
  if (!(instance instanceof def.class)) {
    throw new DefinitionError(`${def.name}: create must return an instance of the class, synchronously.`)
  }
  for (const field of stored) {
    const value = values[field.name]
    const held = (instance as Values)[field.name]
    if (value === undefined || Object.is(held, value)) continue
    // What the constructor makes of a parameter stands, except in a copy, whose values it has adjusted once already.
    if (!isNew || parsed.indexOf(field) >= arity) Reflect.set(instance, field.name, value)
    if (!create && field.presence !== 'optional' && !isOfSameType((instance as Values)[field.name], value)) {
      throw new DefinitionError(
        `${def.name}.${field.name}: the constructor did not set it from its value. ${USE_CREATE}`,
      )
    }
  }
  return instance
}

function isOfSameType(held: unknown, value: unknown): boolean {
  return typeof held === typeof value || held === null || value === null
}
