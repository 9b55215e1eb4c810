import type ts from 'typescript'
import { baseOf, classOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import {
  instanceTypeOf,
  isClosed,
  propertyOf,
  propertyType,
  resultsOf,
  typeArgumentsOf,
  typeAt,
  typeOfSymbol,
} from '../compiler/types'
import { isType, withMethods } from './library'
import { type Setting, settingsOf } from './model-config'

/** What the types say about a model, a dataclass, an adapter or a `t.object`. */
export interface Shape {
  readonly name: string
  /** A root model wraps one value, its field `root`. */
  readonly sort: 'model' | 'root' | 'adapter' | 'object'
  /** The type of its instances. A `t.object` has none. */
  readonly instance: ts.Type | undefined
  readonly fields: ReadonlyMap<string, Field>
  /** Whether it can have no fields but these. */
  readonly isClosed: boolean
  readonly computed: ReadonlyMap<string, Field>
  /** What holds the values of unknown keys, where `extra` is a type. */
  readonly extras: Field | undefined
  readonly setting: Setting
  /** The types that it was made from. */
  readonly types: { readonly content: ts.Type; readonly config: ts.Type | undefined }
}

/** A field or a computed entry. */
export interface Field {
  readonly name: string
  readonly shape: Shape
  /** The type of its `t` type. */
  readonly type: ts.Type
  /** Where it is written, which may be a declaration file. */
  readonly declaration: ts.Node | undefined
}

const BASES: readonly unknown[] = ['ModelClass', 'MiniClass']
const ROOT_BASES: readonly unknown[] = ['RootModelClass', 'MiniRootClass']

/** The shape of a model class, an adapter or a `t.object`, given its type. */
export const shapeOf: (c: Compiler, type: ts.Type) => Shape | undefined = cached((c, given) => {
  const type = withMethods(c, given)
  // What a class inherits has been read already.
  const owner = classOf(c, type)
  if (owner && isPlainClass(c, owner) && type !== typeAt(c, owner)) return shapeOfClass(c, owner)
  if (!isType(c, type)) return undefined
  const name = type.getSymbol()?.name
  const [first, second, third] = typeArgumentsOf(c, type)
  if (first && name === 'ObjectOf') return createShape(c, 'object', undefined, first, second)
  if (first && second && name === 'Adapter') return adapterShape(c, first, second, third)
  if (first && third && BASES.includes(name) && !(third.flags & c.TypeFlags.Any)) {
    return createShape(c, 'model', third, first, second)
  }
  const instance = instanceTypeOf(c, type)
  if (!instance) return undefined
  if (first && ROOT_BASES.includes(name)) return createShape(c, 'root', instance, first, second)
  const shape = shapeOfInstance(c, instance)
  // One field of type `any` can leave the instances without a type, while the class still has its fields.
  const fields = shape ? undefined : propertyType(c, type, 'fields')
  return fields ? createShape(c, 'model', instance, fields, undefined) : shape
})

/** The shape of the model that a class declares. */
export const shapeOfClass: (c: Compiler, node: ts.ClassLikeDeclaration) => Shape | undefined = cached((c, node) => {
  const base = baseOf(c, node)
  const inherited = base && !extendsItself(c, node) ? shapeOf(c, typeAt(c, base)) : undefined
  if (!inherited) return undefined
  const instance = typeAt(c, node)
  const { content, config } = inherited.types
  if (isPlainClass(c, node)) return createShape(c, inherited.sort, instance, content, config, inherited.isClosed)
  const symbol = instance.getSymbol()
  return symbol && shapeOf(c, typeOfSymbol(c, symbol))
})

function extendsItself(c: Compiler, node: ts.ClassLikeDeclaration, depth = 0): boolean {
  const base = baseOf(c, node)
  const parent = base && classOf(c, typeAt(c, base))
  return parent !== undefined && (depth > MAX_ANCESTORS || extendsItself(c, parent, depth + 1))
}

/** Whether a class has one type, since neither it nor anything around it has type parameters. */
function isPlainClass(c: Compiler, node: ts.ClassLikeDeclaration): boolean {
  return is(c, node, 'ClassDeclaration') && !node.typeParameters && node.parent === node.getSourceFile()
}

/** The shape of a model, given the type of its instances. */
export const shapeOfInstance: (c: Compiler, instance: ts.Type) => Shape | undefined = cached((c, instance) => {
  const isObject = instance.flags & (c.TypeFlags.Object | c.TypeFlags.Intersection)
  const mark = isObject ? propertyType(c, instance, '~model') : undefined
  // A child has its ancestors' marks as overloads, and its own is the last.
  const info = mark && resultsOf(c, mark).at(-1)
  const [content, config] = info ? typeArgumentsOf(c, info) : []
  if (!info || !content) return undefined
  return info.getSymbol()?.name === 'RootInfo'
    ? createShape(c, 'root', instance, content, rootConfigOf(c, instance))
    : createShape(c, 'model', instance, content, config)
})

// While it is being edited, a class may extend itself.
const MAX_ANCESTORS = 32

/** The instances of a root model do not carry its config, but the base of their class does. */
function rootConfigOf(c: Compiler, type: ts.Type, depth = 0): ts.Type | undefined {
  if (ROOT_BASES.includes(type.getSymbol()?.name)) return typeArgumentsOf(c, type)[1]
  const owner = depth < MAX_ANCESTORS ? classOf(c, type) : undefined
  const base = owner && baseOf(c, owner)
  return base && rootConfigOf(c, typeAt(c, base), depth + 1)
}

/** An adapter's type lists only its own fields and config. Any other property of the class may be an inherited field. */
function adapterShape(c: Compiler, instance: ts.Type, fields: ts.Type, config: ts.Type | undefined): Shape {
  const isComplete = c.checker
    .getPropertiesOfType(instance)
    .filter((property) => is(c, c.declarationOf(property), 'Parameter', 'PropertyDeclaration'))
    .every(({ name }) => name.includes('#') || c.checker.getPropertyOfType(fields, name))
  return createShape(c, 'adapter', instance, fields, isComplete ? config : undefined, isComplete)
}

/** A shape from the types of its parts. Without the type of a config, every setting is unknown. */
export function createShape(
  c: Compiler,
  sort: Shape['sort'],
  instance: ts.Type | undefined,
  content: ts.Type,
  config: ts.Type | undefined,
  isComplete = true,
): Shape {
  const fields = new Map<string, Field>()
  const computed = new Map<string, Field>()
  const className = instance && classOf(c, instance)?.name?.text
  const extra = config && propertyOf(c, config, 'extra')
  const settings = settingsOf(c, config)
  const shape: { -readonly [Key in keyof Shape]: Shape[Key] } = {
    name: className ?? (instance ? 'Model' : 'Object'),
    sort,
    instance,
    fields,
    computed,
    isClosed: sort === 'root' || (isComplete && isClosed(c, content)),
    types: { content, config },
    extras: undefined,
    setting: (key) => (key === 'extra' && shape.extras ? 'allow' : settings(key)),
  }
  if (extra && isType(c, typeOfSymbol(c, extra))) shape.extras = fieldFor(c, shape, extra)
  if (sort === 'root') fields.set('root', { name: 'root', shape, type: content, declaration: undefined })
  else addFields(c, shape, fields, content)
  const getters = config && propertyType(c, config, 'computed')
  if (getters) addFields(c, shape, computed, getters)
  return shape
}

function addFields(c: Compiler, shape: Shape, fields: Map<string, Field>, types: ts.Type): void {
  for (const symbol of c.checker.getPropertiesOfType(types)) fields.set(symbol.name, fieldFor(c, shape, symbol))
}

function fieldFor(c: Compiler, shape: Shape, symbol: ts.Symbol): Field {
  return {
    name: symbol.name,
    shape,
    get declaration() {
      return c.declarationOf(symbol)
    },
    get type() {
      return typeOfSymbol(c, symbol)
    },
  }
}
