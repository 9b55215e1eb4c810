import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { usesInProgram } from '../compiler/names'
import { enclosing, hasModifier, isFunction, nameNodeOf } from '../compiler/syntax'

/**
 * Whether the program may count on an exception from this code, as a test does. It may if the code is in a `try`, or
 * in a function that is called from one or is handed to other code.
 */
export function mayBeCaught(c: Compiler, node: ts.Node, seen: Set<ts.Node> = new Set()): boolean {
  const outer = enclosing(node, (one) => is(c, one, 'TryStatement', 'PropertyDeclaration') || isFunction(c, one))
  if (!outer || seen.has(outer)) return false
  const name = isFunction(c, outer) ? calledName(c, outer) : undefined
  if (!name) return true
  seen.add(outer)
  const isAsync = hasModifier(c, outer, 'Async')
  return usesInProgram(c, name).some((use) => {
    if (is(c, use.parent, 'ImportSpecifier', 'ExportSpecifier')) return use.parent.propertyName !== undefined
    const callee = is(c, use.parent, 'PropertyAccessExpression') && use.parent.name === use ? use.parent : use
    const call = callee.parent
    if (!is(c, call, 'CallExpression') || call.expression !== callee) return true
    // Whoever gets the Promise of an async function may catch its rejection.
    return (isAsync && !is(c, call.parent, 'AwaitExpression', 'ExpressionStatement')) || mayBeCaught(c, call, seen)
  })
}

/** Whether the program may count on an exception from declaring a class or from any use of it. */
export function mayBeCaughtInUse(c: Compiler, owner: ts.ClassLikeDeclaration): boolean {
  if (!is(c, owner, 'ClassDeclaration') || !owner.name) return true
  return [owner, ...usesInProgram(c, owner.name)].some((use) => mayBeCaught(c, use))
}

/** The name that a function is called by, if its body runs in that call. */
function calledName(c: Compiler, node: ts.FunctionLikeDeclaration): ts.Node | undefined {
  if (node.asteriskToken || hasModifier(c, node, 'Default')) return undefined
  const isMethod = is(c, node, 'MethodDeclaration') && is(c, node.parent, 'ClassDeclaration')
  const owner = isMethod || is(c, node, 'FunctionDeclaration') ? node : node.parent
  const name = owner === node || is(c, owner, 'VariableDeclaration') ? nameNodeOf(owner) : undefined
  return is(c, name, 'Identifier', 'PrivateIdentifier') ? name : undefined
}
