import type ts from 'typescript'
import { type Compiler, cached, is } from './compiler'
import { symbolAt } from './symbols'
import { bare } from './syntax'
import { typeOfSymbol } from './types'

/**
 * The declaration of the function or method that a call names. This asks only what the callee is, and leaves the
 * arguments unchecked, which is where most of the compiler's time would go.
 */
export const calleeOf: (c: Compiler, call: ts.CallExpression) => ts.Declaration | undefined = cached((c, call) => {
  const callee = bare(c, call.expression)
  const symbol = is(c, callee, 'Identifier', 'PropertyAccessExpression') ? symbolAt(c, callee) : undefined
  return symbol && functionBehind(c, symbol)
})

const functionBehind = cached((c, symbol: ts.Symbol) => {
  if (symbol.flags & (c.SymbolFlags.Function | c.SymbolFlags.Method)) return c.declarationOf(symbol)
  // A variable or a property may hold a function under another name.
  const [signature] = c.checker.getSignaturesOfType(typeOfSymbol(c, symbol), c.SignatureKind.Call)
  return c.declarationOfSignature(signature)
})
