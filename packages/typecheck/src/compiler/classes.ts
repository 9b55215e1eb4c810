import type ts from 'typescript'
import { type Compiler, is } from './compiler'

/** The expression after `extends`. */
export function baseOf(c: Compiler, node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === c.SyntaxKind.ExtendsKeyword)?.types[0]?.expression
}

/** The class that a type is that of, or an instance of. */
export function classOf(c: Compiler, type: ts.Type): ts.ClassLikeDeclaration | undefined {
  const declaration = c.declarationOf(type.getSymbol())
  return is(c, declaration, 'ClassDeclaration', 'ClassExpression') ? declaration : undefined
}
