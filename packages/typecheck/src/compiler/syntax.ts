import type ts from 'typescript'
import { type Compiler, is } from './compiler'

/** A node without the brackets and assertions around it, which change nothing at run time. */
export function bare(c: Compiler, node: ts.Node): ts.Node {
  const isWrapper = is(
    c,
    node,
    'ParenthesizedExpression',
    'AsExpression',
    'SatisfiesExpression',
    'NonNullExpression',
    'TypeAssertionExpression',
  )
  return isWrapper ? bare(c, node.expression) : node
}

/** The name node of a declaration or a property, or else the node itself. */
export function nameNodeOf(node: ts.Node): ts.Node {
  return (node as ts.NamedDeclaration).name ?? node
}

/** The key that a property or a member has at run time, if it is written out. A `#private` member has none. */
export function keyOf(c: Compiler, node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration
  if (is(c, name, 'ComputedPropertyName'))
    return is(c, name.expression, 'StringLiteral') ? name.expression.text : undefined
  if (!is(c, name, 'Identifier', 'StringLiteral', 'NumericLiteral')) return undefined
  // `{ __proto__: value }` sets the prototype, and makes no key.
  return name.text === '__proto__' && is(c, node, 'PropertyAssignment') ? undefined : name.text
}

/** The expression that gives a property of an object literal its value. */
export function initializerOf(c: Compiler, property: ts.Node | undefined): ts.Expression | undefined {
  if (is(c, property, 'PropertyAssignment')) return property.initializer
  return is(c, property, 'ShorthandPropertyAssignment') ? property.name : undefined
}

/** The properties of an object literal by key, but for those that a later spread or computed key may replace. */
export function finalProperties(c: Compiler, literal: ts.ObjectLiteralExpression): Map<string, ts.Node> {
  const properties = new Map<string, ts.Node>()
  for (const property of literal.properties) {
    const key = keyOf(c, property)
    if (key === undefined) properties.clear()
    else properties.set(key, property)
  }
  return properties
}

type ModifierName =
  'Abstract' | 'Accessor' | 'Async' | 'Default' | 'Declare' | 'Private' | 'Protected' | 'Public' | 'Readonly' | 'Static'

/** Whether a declaration has one of these modifiers. */
export function hasModifier(c: Compiler, node: ts.Node, ...names: ModifierName[]): boolean {
  const { modifiers = [] } = node as { modifiers?: readonly ts.Node[] }
  return modifiers.some(({ kind }) => names.some((name) => kind === c.SyntaxKind[`${name}Keyword`]))
}

/** The parts of a call such as `receiver.method(…)`. */
export function methodCall(c: Compiler, node: ts.Node): { receiver: ts.Expression; method: string } | undefined {
  if (!is(c, node, 'CallExpression') || !is(c, node.expression, 'PropertyAccessExpression')) return undefined
  return { receiver: node.expression.expression, method: node.expression.name.text }
}

/** The expression that a function returns, if that is all that it does. */
export function soleResult(c: Compiler, node: ts.Node | undefined): ts.Expression | undefined {
  if (!is(c, node, 'ArrowFunction', 'FunctionExpression', 'FunctionDeclaration')) return undefined
  if (!is(c, node.body, 'Block')) return node.body
  const [first] = node.body.statements
  return is(c, first, 'ReturnStatement') ? first.expression : undefined
}

/** Visits a node and all below it, in the order of the text. */
export function eachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  // Generated code can nest deeper than the stack allows.
  const pending = [root]
  const add = (child: ts.Node): void => void pending.push(child)
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node)
    const first = pending.length
    node.forEachChild(add)
    if (pending.length - first > 1) for (const child of pending.splice(first).reverse()) pending.push(child)
  }
}

/** Whether a node has code that runs when it is called, and not where it stands. */
export function isFunction(c: Compiler, node: ts.Node | undefined): node is ts.FunctionLikeDeclaration {
  return (
    is(c, node, 'ArrowFunction', 'FunctionExpression', 'FunctionDeclaration') ||
    is(c, node, 'MethodDeclaration', 'Constructor', 'GetAccessor', 'SetAccessor')
  )
}

/** The nearest node around another that passes a test. */
export function enclosing(node: ts.Node, test: (outer: ts.Node) => boolean): ts.Node | undefined {
  let outer: ts.Node | undefined = node.parent
  while (outer && !test(outer)) outer = outer.parent
  return outer
}

/** Whether a node assigns to its left side, with `=`, `+=`, `??=` or the like. */
export function isAssignment(c: Compiler, node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  const kind = is(c, node, 'BinaryExpression') ? node.operatorToken.kind : c.SyntaxKind.Unknown
  return kind >= c.SyntaxKind.FirstAssignment && kind <= c.SyntaxKind.LastAssignment
}

/** The name after the dot of `this.name`. */
export function keyOnThis(c: Compiler, node: ts.Node): string | undefined {
  const isOnThis = is(c, node, 'PropertyAccessExpression') && is(c, bare(c, node.expression), 'ThisKeyword')
  return isOnThis ? keyOf(c, node) : undefined
}

/** Whether a node is written inside another. */
export function isInside(node: ts.Node | undefined, outer: ts.Node): boolean {
  for (let current = node; current; current = current.parent) if (current === outer) return true
  return false
}
