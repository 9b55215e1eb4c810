import type ts from 'typescript'
import { type Compiler, cached } from '../compiler/compiler'
import { initializerOf } from '../compiler/syntax'
import { instanceTypeOf, isClosed, propertyType, resultsOf, typeArgumentsOf } from '../compiler/types'
import { constantAt, constantOfType, isKnown, UNKNOWN } from './constants'
import { isType } from './library'

/** What the types say about a model, a dataclass or a `t.object`. */
export interface Shape {
  readonly name: string
  /** The type of its instances. A `t.object` has none. */
  readonly instance: ts.Type | undefined
  /** Whether it wraps one value, its field `root`. */
  readonly isRoot: boolean
  readonly fields: ReadonlyMap<string, Field>
  /** Whether it can have no fields but these. */
  readonly isClosed: boolean
  readonly computed: ReadonlyMap<string, Field>
  /** The value of a config key: undefined if it is not set, and `UNKNOWN` if there is no telling. */
  setting(key: string): unknown
}

/** A field or a computed entry. */
export interface Field {
  readonly name: string
  readonly shape: Shape
  /** The type of its `t` type. */
  readonly type: ts.Type
  readonly symbol: ts.Symbol | undefined
  /** Where it is written, which may be a declaration file. */
  readonly declaration: ts.Node | undefined
}

/** The shape of a model class or a `t.object`, given the type of either. */
export const shapeOf: (c: Compiler, type: ts.Type) => Shape | undefined = cached((c, type) => {
  if (!isType(c, type)) return undefined
  const instance = instanceTypeOf(c, type)
  if (instance) return shapeOfInstance(c, instance)
  const [fields, config] = type.getSymbol()?.name === 'ObjectOf' ? typeArgumentsOf(c, type) : []
  return fields && createShape(c, undefined, { fields }, config)
})

/** The shape of a model, given the type of its instances. */
export const shapeOfInstance: (c: Compiler, instance: ts.Type) => Shape | undefined = cached((c, instance) => {
  const mark = instance.flags & c.TypeFlags.Union ? undefined : propertyType(c, instance, '~model')
  // A child has its ancestors' marks as overloads, and its own is the last.
  const info = mark && resultsOf(c, mark).at(-1)
  if (!info) return undefined
  const fields = propertyType(c, info, 'fields')
  if (fields) return createShape(c, instance, { fields }, propertyType(c, info, 'config'))
  const [root] = typeArgumentsOf(c, info)
  return root && createShape(c, instance, { root }, undefined)
})

function createShape(
  c: Compiler,
  instance: ts.Type | undefined,
  content: { fields: ts.Type } | { root: ts.Type },
  config: ts.Type | undefined,
): Shape {
  const fields = new Map<string, Field>()
  const computed = new Map<string, Field>()
  const settings = new Map<string, unknown>()
  const className = instance?.getSymbol()?.name
  const shape: Shape = {
    name: className && !/^(?:__|default$)/.test(className) ? className : instance ? 'Model' : 'Object',
    instance,
    isRoot: 'root' in content,
    fields,
    computed,
    isClosed: 'root' in content || isClosed(c, content.fields),
    setting(key) {
      if (!settings.has(key)) settings.set(key, config ? settingIn(c, config, key) : UNKNOWN)
      return settings.get(key)
    },
  }
  const addAll = (target: Map<string, Field>, types: ts.Type | undefined): void => {
    for (const symbol of types ? c.checker.getPropertiesOfType(types) : []) {
      const { name } = symbol
      let type: ts.Type | undefined
      target.set(name, {
        name,
        shape,
        symbol,
        declaration: c.declarationOf(symbol),
        get type() {
          type ??= c.checker.getTypeOfSymbol(symbol)
          return type
        },
      })
    }
  }
  if ('fields' in content) addAll(fields, content.fields)
  else fields.set('root', { name: 'root', shape, type: content.root, symbol: undefined, declaration: undefined })
  addAll(computed, config && propertyType(c, config, 'computed'))
  return shape
}

const entriesOf = cached((c, config: ts.Type) =>
  isClosed(c, config) ? new Map(c.checker.getPropertiesOfType(config).map((entry) => [entry.name, entry])) : undefined,
)

function settingIn(c: Compiler, config: ts.Type, key: string): unknown {
  const entries = entriesOf(c, config)
  const entry = entries?.get(key)
  if (!entry) return entries ? undefined : UNKNOWN
  const typed = constantOfType(c, c.checker.getTypeOfSymbol(entry))
  const written = isKnown(typed) ? undefined : initializerOf(c, c.declarationOf(entry))
  const value = written ? constantAt(c, { node: written }) : UNKNOWN
  return value === UNKNOWN ? typed : value
}
