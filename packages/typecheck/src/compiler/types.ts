import type ts from 'typescript'
import { type Compiler, cached } from './compiler'
import { fixedSymbolAt } from './symbols'

/** The type of an expression or a declaration. */
export const typeAt: (c: Compiler, node: ts.Node) => ts.Type = cached((c, node) => {
  const fixed = fixedSymbolAt(c, node)
  return fixed ? typeOfSymbol(c, fixed) : c.checker.getTypeAtLocation(node)
})

/** The type of a property or a variable. */
export function typeOfSymbol(c: Compiler, symbol: ts.Symbol): ts.Type {
  return c.checker.getTypeOfSymbol(symbol)
}

/** A type's property. */
export function propertyOf(c: Compiler, type: ts.Type, name: string): ts.Symbol | undefined {
  return c.checker.getPropertyOfType(type, name)
}

/** The type of a type's property. */
export function propertyType(c: Compiler, type: ts.Type, name: string): ts.Type | undefined {
  return c.propertyType(type, name)
}

/** The members of a union, or the one type that is none. */
export function alternativesOf(c: Compiler, type: ts.Type): readonly ts.Type[] {
  return type.flags & c.TypeFlags.Union ? c.partsOf(type) : [type]
}

/** The type arguments of a generic interface, an array or a tuple. */
export const typeArgumentsOf: (c: Compiler, type: ts.Type) => readonly ts.Type[] = cached((c, type) => {
  const isReference = type.flags & c.TypeFlags.Object && (type as ts.TypeReference).target !== undefined
  return isReference ? c.checker.getTypeArguments(type as ts.TypeReference) : []
})

/** Whether a type's properties are all the keys that it has: it is not generic, and has no index signature. */
export function isClosed(c: Compiler, type: ts.Type): boolean {
  if (type.flags & c.TypeFlags.Intersection) return c.partsOf(type).every((part) => isClosed(c, part))
  return Boolean(type.flags & c.TypeFlags.Object) && c.indexTypesOf(type).length === 0
}

/** What each of a function type's overloads returns. */
export function resultsOf(c: Compiler, type: ts.Type): ts.Type[] {
  return c.checker
    .getSignaturesOfType(type, c.SignatureKind.Call)
    .map((signature) => c.checker.getReturnTypeOfSignature(signature))
}

/** The type of a class's instances. */
export const instanceTypeOf: (c: Compiler, type: ts.Type) => ts.Type | undefined = cached((c, type) => {
  const [signature] = c.checker.getSignaturesOfType(type, c.SignatureKind.Construct)
  return signature && c.checker.getReturnTypeOfSignature(signature)
})

/** What takes the place of a type parameter, given a generic type and the same one instantiated. */
export function argumentFor(
  c: Compiler,
  parameter: ts.Type,
  generic: ts.Type,
  actual: ts.Type,
  depth = 0,
): ts.Type | undefined {
  if (generic === parameter) return actual
  // A type's arguments may lead back to it.
  if (depth > 8 || generic.getSymbol() !== actual.getSymbol()) return undefined
  const actuals = typeArgumentsOf(c, actual)
  for (const [index, part] of typeArgumentsOf(c, generic).entries()) {
    const found = actuals[index] && argumentFor(c, parameter, part, actuals[index], depth + 1)
    if (found) return found
  }
  return undefined
}
