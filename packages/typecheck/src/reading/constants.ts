import { toCamel, toConstantCase, toPascal, toSnake } from '@modelcast/core'
import { getOwn, isPlain, setOwn } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { symbolAt } from '../compiler/symbols'
import { initializerOf, keyOf } from '../compiler/syntax'
import { isClosed, propertyType, typeArgumentsOf, typeAt } from '../compiler/types'
import { originOf, type Source } from './origin'

/** Stands for a value that only running the program would tell. */
export const UNKNOWN: unique symbol = Symbol('unknown')

// Constants may hold each other in a circle, and types may hold themselves.
const MAX_DEPTH = 16

const CASE_CONVERTERS = { snake: toSnake, camel: toCamel, pascal: toPascal, constant: toConstantCase }

/** Whether a value has no unknown part. */
export function isKnown(value: unknown): boolean {
  return Array.isArray(value) || isPlain(value) ? Object.values(value).every(isKnown) : value !== UNKNOWN
}

/** The value of an expression, as far as it is written out. What is not stands as `UNKNOWN`. */
export function constantAt(c: Compiler, source: Source, depth = 0): unknown {
  if (depth > MAX_DEPTH) return UNKNOWN
  const { node, scope } = originOf(c, source)
  const read = (part: ts.Node): unknown => constantAt(c, { node: part, scope }, depth + 1)

  if (is(c, node, 'StringLiteral', 'NoSubstitutionTemplateLiteral')) return node.text
  if (is(c, node, 'NumericLiteral')) return Number(node.text)
  if (is(c, node, 'BigIntLiteral')) return BigInt(node.text.slice(0, -1))
  if (is(c, node, 'TrueKeyword', 'FalseKeyword')) return node.kind === c.SyntaxKind.TrueKeyword
  if (is(c, node, 'NullKeyword')) return null
  if (is(c, node, 'RegularExpressionLiteral')) return regExpFrom(node.text)
  if (is(c, node, 'ObjectLiteralExpression')) return objectFrom(c, node, read)
  if (is(c, node, 'ArrayLiteralExpression')) {
    const parts = node.elements.map((item) => (is(c, item, 'SpreadElement') ? read(item.expression) : [read(item)]))
    return parts.every(Array.isArray) ? parts.flat() : UNKNOWN
  }
  if (is(c, node, 'PrefixUnaryExpression')) {
    const operand = node.operator === c.SyntaxKind.MinusToken ? read(node.operand) : UNKNOWN
    return typeof operand === 'number' || typeof operand === 'bigint' ? -operand : UNKNOWN
  }
  if (is(c, node, 'NewExpression')) return dateFrom(c, node, read)
  return is(c, node, 'Identifier', 'PropertyAccessExpression') ? namedConstant(c, node) : UNKNOWN
}

function regExpFrom(literal: string): unknown {
  const end = literal.lastIndexOf('/')
  try {
    return new RegExp(literal.slice(1, end), literal.slice(end + 1))
  } catch {
    // Either the compiler reports it, or it is newer than this engine.
    return UNKNOWN
  }
}

function objectFrom(c: Compiler, literal: ts.ObjectLiteralExpression, read: (node: ts.Node) => unknown): unknown {
  const object = {}
  for (const property of literal.properties) {
    const key = keyOf(c, property)
    const value = initializerOf(c, property)
    const spread = is(c, property, 'SpreadAssignment') && read(property.expression)
    if (key !== undefined) setOwn(object, key, value ? read(value) : UNKNOWN)
    else if (isPlain(spread)) for (const name of Object.keys(spread)) setOwn(object, name, spread[name])
    else return UNKNOWN
  }
  return object
}

function dateFrom(c: Compiler, call: ts.NewExpression, read: (node: ts.Node) => unknown): unknown {
  if (!is(c, call.expression, 'Identifier') || call.expression.text !== 'Date') return UNKNOWN
  const [given, ...others] = call.arguments?.map(read) ?? []
  // Any other text is read in the zone of the machine that runs the program.
  const isAbsolute = typeof given === 'string' && /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.test(given)
  return others.length === 0 && (isAbsolute || typeof given === 'number') ? new Date(given) : UNKNOWN
}

function namedConstant(c: Compiler, node: ts.Identifier | ts.PropertyAccessExpression): unknown {
  const global = getOwn({ undefined, NaN, Infinity }, node.getText())
  if (global !== undefined || node.getText() === 'undefined') return global
  const declaration = c.declarationOf(symbolAt(c, node))
  if (is(c, declaration, 'EnumMember')) return c.checker.getConstantValue(declaration) ?? UNKNOWN
  // A built package's constants have only their types left.
  return declaration?.getSourceFile().isDeclarationFile ? constantOfType(c, typeAt(c, node)) : UNKNOWN
}

/** The one value that a type has. The alias generators of modelcast each have a type of their own. */
export function constantOfType(c: Compiler, type: ts.Type, depth = 0): unknown {
  const { checker, TypeFlags } = c
  const read = (part: ts.Type): unknown => constantOfType(c, part, depth + 1)
  if (type.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral)) return (type as ts.LiteralType).value
  if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  if (type.flags & TypeFlags.Undefined) return undefined
  if (type.flags & TypeFlags.Null) return null
  if (depth > 2 || !(type.flags & TypeFlags.Object)) return UNKNOWN
  if (checker.isTupleType(type)) return typeArgumentsOf(c, type).map(read)

  const style = propertyType(c, type, '~case')
  if (style) return getOwn(CASE_CONVERTERS, String(read(style))) ?? UNKNOWN
  const isLiteral = (type.getSymbol()?.flags ?? 0) & (c.SymbolFlags.ObjectLiteral | c.SymbolFlags.TypeLiteral)
  if (!isLiteral || !isClosed(c, type) || checker.getSignaturesOfType(type, c.SignatureKind.Call).length > 0)
    return UNKNOWN
  return Object.fromEntries(
    checker.getPropertiesOfType(type).map((property) => [property.name, read(checker.getTypeOfSymbol(property))]),
  )
}
