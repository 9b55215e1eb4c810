import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { classOf } from '../compiler/classes'
import { type Compiler, is } from '../compiler/compiler'
import { usesInFile } from '../compiler/names'
import { symbolAt } from '../compiler/symbols'
import { eachNode, methodCall, nameNodeOf } from '../compiler/syntax'
import { alternativesOf, instanceTypeOf, typeArgumentsOf, typeAt, typeOfSymbol } from '../compiler/types'
import { isType, libraryCall, libraryName, withMethods } from '../reading/library'
import { type Shape, shapeOfInstance } from '../reading/shape'
import type { Context, Rule } from './rule'

const COLLECTIONS: readonly unknown[] = ['HashMap', 'HashSet']

/** `hash`, `HashMap` or `HashSet` on a model that is not frozen. */
export const unhashable: Rule = {
  name: 'unhashable',
  code: 770008,
  call(call, context) {
    const { c } = context
    const [value] = call.arguments
    const name = value && libraryCall(c, call)
    if (value && name === 'hash') judge(call, 'hash', typeAt(c, value), [value], context)
    else if (name === 'groupBy') judgeCollection(call, context)
  },
  construction(call, context) {
    // The class's type tells without the arguments being checked.
    const { c } = context
    const symbol = symbolAt(c, call.expression)
    if (symbol && COLLECTIONS.includes(typeOfSymbol(c, symbol).getSymbol()?.name)) judgeCollection(call, context)
  },
}

function judgeCollection(call: ts.CallExpression | ts.NewExpression, context: Context): void {
  const { c } = context
  const type = typeAt(c, call)
  const name = type.getSymbol()?.name
  const [key] = COLLECTIONS.includes(name) ? typeArgumentsOf(c, type) : []
  if (!key) return
  // Keys are given to the constructor, or to the methods of the variable or property that holds the collection.
  const holder = is(c, call.parent, 'VariableDeclaration', 'PropertyDeclaration') ? usesInFile(c, call.parent.name) : []
  const calls = holder.map((use) => (nameNodeOf(use.parent) === use ? use.parent : use).parent.parent)
  const given = [call, ...calls.filter((one) => methodCall(c, one))] as ts.CallExpression[]
  judge(
    call,
    is(c, call, 'NewExpression') ? name : 'groupBy',
    key,
    given.flatMap((one) => [...(one.arguments ?? [])]),
    context,
  )
}

function judge(
  call: ts.CallExpression | ts.NewExpression,
  name: string | undefined,
  key: ts.Type,
  given: readonly ts.Node[],
  { c, report }: Context,
): void {
  // Options can name a custom type, which hashes by its key whatever its values are.
  if ((call.arguments?.length ?? 0) > (name === 'groupBy' ? 2 : 1)) return
  const found = mutableIn(c, key, [], new Set())
  if (!found?.shape.instance) return
  const { shape, path } = found
  const callee = is(c, call, 'NewExpression') ? classOf(c, typeAt(c, call)) : calleeOf(c, call)
  if (libraryName(c, callee) !== name) return
  // What `freeze` gives has the type of what it was given.
  if (given.some((node) => comesFromFreeze(c, node, new Set()))) return
  report(
    name === 'hash' ? (given[0] ?? call) : call.expression,
    `${shape.name}${path.length > 0 ? `, in ${path.join('.')},` : ''} is not frozen, so it cannot be hashed. Declare it with { frozen: true }, use freeze(value), or give the class a [hashCode]() method.`,
  )
}

/** A model that is not frozen, among the values of a type or inside them. */
function mutableIn(
  c: Compiler,
  type: ts.Type,
  path: string[],
  seen: Set<ts.Type>,
): { shape: Shape; path: string[] } | undefined {
  if (seen.has(type)) return undefined
  seen.add(type)
  const first = (types: readonly ts.Type[]) => types.map((part) => mutableIn(c, part, path, seen)).find(Boolean)
  if (type.flags & c.TypeFlags.Union) return first(alternativesOf(c, type))
  if (c.checker.isArrayType(type) || c.checker.isTupleType(type)) return first(typeArgumentsOf(c, type))
  const shape = shapeOfInstance(c, type)
  if (!shape || c.checker.getPropertiesOfType(type).some(({ name }) => name.includes('@hashCode'))) return undefined
  if (!shape.setting('frozen')) return { shape, path }
  for (const field of shape.fields.values()) {
    for (const model of c.checker.getPropertyOfType(type, field.name) ? modelsIn(c, field.type) : []) {
      const found = mutableIn(c, model, [...(path.length > 0 ? path : [shape.name]), field.name], seen)
      if (found) return found
    }
  }
  return undefined
}

/**
 * The instances of the model classes that a `t` type is made of. A type that shows only its value, as a lazy one
 * does, may be a custom type, and so gives none.
 */
function modelsIn(c: Compiler, given: ts.Type): ts.Type[] {
  const type = withMethods(c, given)
  const isList = c.checker.isArrayType(type) || c.checker.isTupleType(type)
  if (!isList && (!isType(c, type) || type.getSymbol()?.name === 'Custom')) return []
  const instance = instanceTypeOf(c, type)
  return instance ? [instance] : typeArgumentsOf(c, type).flatMap((part) => modelsIn(c, part))
}

/** Whether `freeze` is named in an expression, or in the constants that it is made of. */
function comesFromFreeze(c: Compiler, root: ts.Node, seen: Set<ts.Node>): boolean {
  let isFrozen = false
  seen.add(root)
  eachNode(root, (node) => {
    if (isFrozen || !is(c, node, 'Identifier')) return
    const declaration = c.declarationOf(symbolAt(c, node))
    const value = is(c, declaration, 'VariableDeclaration')
      ? (declaration.initializer ?? (declaration.parent.parent as Partial<ts.ForOfStatement>).expression)
      : undefined
    isFrozen =
      libraryName(c, declaration) === 'freeze' ||
      (value !== undefined && !seen.has(value) && comesFromFreeze(c, value, seen))
  })
  return isFrozen
}
