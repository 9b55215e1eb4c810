import type ts from 'typescript'
import { type Compiler, cached, is } from './compiler'
import { outlineOf } from './outline'

/** The symbol that a name or a property access stands for, past any imports and re-exports. */
export const symbolAt: (c: Compiler, node: ts.Node) => ts.Symbol | undefined = cached((c, node) => {
  const same = firstWithSameMeaning(c, node)
  if (same !== node) return symbolAt(c, same)
  const symbol = is(c, node.parent, 'ShorthandPropertyAssignment')
    ? c.checker.getShorthandAssignmentValueSymbol(node.parent)
    : c.checker.getSymbolAtLocation(is(c, node, 'PropertyAccessExpression') ? node.name : node)
  return symbol && symbol.flags & c.SymbolFlags.Alias ? c.checker.getAliasedSymbol(symbol) : symbol
})

/** The class or namespace that an expression names at the top of its file. Unlike a variable, it has one type everywhere. */
export function fixedSymbolAt(c: Compiler, node: ts.Node): ts.Symbol | undefined {
  const symbol = isTopLevelName(c, node) ? symbolAt(c, node) : undefined
  return symbol && symbol.flags & (c.SymbolFlags.Class | c.SymbolFlags.ValueModule) ? symbol : undefined
}

/** A file may say `t.string` a thousand times, and the compiler needs to be asked about only one of them. */
function firstWithSameMeaning(c: Compiler, node: ts.Node): ts.Node {
  if (isTopLevelName(c, node)) return firstIn(c, node.getSourceFile(), node.text, node)
  if (!is(c, node, 'PropertyAccessExpression')) return node
  const owner = fixedSymbolAt(c, node.expression)
  return owner ? firstIn(c, owner, node.name.text, node) : node
}

const firstsIn = cached((_, _scope: ts.SourceFile | ts.Symbol) => new Map<string, ts.Node>())

function firstIn(c: Compiler, scope: ts.SourceFile | ts.Symbol, name: string, node: ts.Node): ts.Node {
  const firsts = firstsIn(c, scope)
  if (!firsts.has(name)) firsts.set(name, node)
  return firsts.get(name) as ts.Node
}

/** Whether a node reads a name that no inner scope of its file declares. */
export function isTopLevelName(c: Compiler, node: ts.Node): node is ts.Identifier {
  if (!is(c, node, 'Identifier')) return false
  const { parent } = node
  const isRead = is(c, parent, 'PropertyAccessExpression', 'PropertyAssignment')
    ? parent.name !== node
    : is(c, parent, 'CallExpression', 'NewExpression', 'ArrayLiteralExpression')
  return isRead && outlineOf(c, node.getSourceFile()).innerNames?.has(node.text) === false
}
