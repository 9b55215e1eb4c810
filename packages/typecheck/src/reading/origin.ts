import type ts from 'typescript'
import { type Compiler, cached, is } from '../compiler/compiler'
import { usesInFile } from '../compiler/names'
import { symbolAt } from '../compiler/symbols'
import { bare, finalProperties, hasModifier, initializerOf, isAssignment, methodCall } from '../compiler/syntax'
import { libraryCall } from './library'

/** An expression, with the arguments of the factory that it is read in. */
export interface Source {
  readonly node: ts.Node
  readonly scope?: ReadonlyMap<ts.Node, Source | undefined> | undefined
}

// Constants may be defined by each other in a circle.
const MAX_STEPS = 32

/** Follows constants, their properties and a factory's parameters to the expression that gives them their value. */
export function originOf(c: Compiler, { node: written, scope }: Source, steps = 0): Source {
  const here = { node: bare(c, written), scope }
  const next = steps < MAX_STEPS && definitionOf(c, here, steps + 1)
  return next ? originOf(c, next, steps + 1) : here
}

function definitionOf(c: Compiler, { node, scope }: Source, steps: number): Source | undefined {
  if (!is(c, node, 'Identifier', 'PropertyAccessExpression')) return undefined
  const declaration = c.declarationOf(symbolAt(c, node))
  if (is(c, declaration, 'Parameter')) return scope?.get(declaration)
  if (is(c, declaration, 'VariableDeclaration', 'PropertyDeclaration')) {
    return declaration.initializer && isConstant(c, declaration) ? { node: declaration.initializer, scope } : undefined
  }
  if (!is(c, node, 'PropertyAccessExpression')) return undefined
  const owner = originOf(c, { node: node.expression, scope }, steps)
  if (!is(c, owner.node, 'ObjectLiteralExpression')) return undefined
  const value = initializerOf(c, finalProperties(c, owner.node).get(node.name.text))
  return value && { node: value, scope: owner.scope }
}

const isConstant = cached((c, declaration: ts.VariableDeclaration | ts.PropertyDeclaration): boolean => {
  const isFixed = is(c, declaration, 'VariableDeclaration')
    ? declaration.parent.flags & c.NodeFlags.Const
    : hasModifier(c, declaration, 'Static') && hasModifier(c, declaration, 'Readonly')
  const { name, initializer } = declaration
  if (!isFixed || !initializer || !is(c, name, 'Identifier')) return false
  const isMutable = is(c, bare(c, initializer), 'ObjectLiteralExpression', 'ArrayLiteralExpression', 'NewExpression')
  if (!isMutable || /\bas\s+const\b[^{}[\]]*$/.test(initializer.getText())) return true
  return !usesInFile(c, name).some((use) => mayChange(c, use))
})

/** Whether this use of an object may change it: it is written to, or handed to code that is not modelcast's. */
function mayChange(c: Compiler, use: ts.Node): boolean {
  const { parent } = use
  if (is(c, parent, 'PropertyAccessExpression', 'ElementAccessExpression') || bare(c, parent) !== parent) {
    return mayChange(c, parent)
  }
  if (isAssignment(c, parent)) return parent.left === use
  if (is(c, parent, 'PrefixUnaryExpression', 'PostfixUnaryExpression')) {
    return parent.operator === c.SyntaxKind.PlusPlusToken || parent.operator === c.SyntaxKind.MinusMinusToken
  }
  if (is(c, parent, 'CallExpression')) {
    return (
      !/^(?:safeP|p)arse(?:Async)?$/.test(methodCall(c, parent)?.method ?? '') && libraryCall(c, parent) === undefined
    )
  }
  return is(c, parent, 'DeleteExpression') || is(c, parent, 'VariableDeclaration')
}
