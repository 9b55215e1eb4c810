import type ts from 'typescript'

/** The kinds of node that the rules look at, by their names in `SyntaxKind`. */
export interface Nodes {
  ArrayLiteralExpression: ts.ArrayLiteralExpression
  ArrowFunction: ts.ArrowFunction
  AsExpression: ts.AsExpression
  AwaitExpression: ts.AwaitExpression
  BigIntLiteral: ts.BigIntLiteral
  BinaryExpression: ts.BinaryExpression
  BindingElement: ts.BindingElement
  Block: ts.Block
  CallExpression: ts.CallExpression
  CallSignature: ts.CallSignatureDeclaration
  ClassDeclaration: ts.ClassDeclaration
  ClassExpression: ts.ClassExpression
  ComputedPropertyName: ts.ComputedPropertyName
  Constructor: ts.ConstructorDeclaration
  Decorator: ts.Decorator
  DeleteExpression: ts.DeleteExpression
  ElementAccessExpression: ts.ElementAccessExpression
  EnumMember: ts.EnumMember
  ExportSpecifier: ts.ExportSpecifier
  ExpressionStatement: ts.ExpressionStatement
  FalseKeyword: ts.FalseLiteral
  FunctionDeclaration: ts.FunctionDeclaration
  FunctionExpression: ts.FunctionExpression
  GetAccessor: ts.GetAccessorDeclaration
  Identifier: ts.Identifier
  ImportDeclaration: ts.ImportDeclaration
  ImportSpecifier: ts.ImportSpecifier
  MethodDeclaration: ts.MethodDeclaration
  MethodSignature: ts.MethodSignature
  NewExpression: ts.NewExpression
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral
  NonNullExpression: ts.NonNullExpression
  NullKeyword: ts.NullLiteral
  NumericLiteral: ts.NumericLiteral
  ObjectBindingPattern: ts.ObjectBindingPattern
  ObjectLiteralExpression: ts.ObjectLiteralExpression
  Parameter: ts.ParameterDeclaration
  ParenthesizedExpression: ts.ParenthesizedExpression
  PostfixUnaryExpression: ts.PostfixUnaryExpression
  PrefixUnaryExpression: ts.PrefixUnaryExpression
  PrivateIdentifier: ts.PrivateIdentifier
  PropertyAccessExpression: ts.PropertyAccessExpression
  PropertyAssignment: ts.PropertyAssignment
  PropertyDeclaration: ts.PropertyDeclaration
  RegularExpressionLiteral: ts.RegularExpressionLiteral
  ReturnStatement: ts.ReturnStatement
  SatisfiesExpression: ts.SatisfiesExpression
  SetAccessor: ts.SetAccessorDeclaration
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment
  SpreadAssignment: ts.SpreadAssignment
  SpreadElement: ts.SpreadElement
  StringLiteral: ts.StringLiteral
  SuperKeyword: ts.SuperExpression
  ThisKeyword: ts.ThisExpression
  TrueKeyword: ts.TrueLiteral
  TryStatement: ts.TryStatement
  TypeAssertionExpression: ts.TypeAssertion
  VariableDeclaration: ts.VariableDeclaration
}

/** The enums whose numbers differ between versions of TypeScript. */
export type Enums = Pick<typeof ts, 'NodeFlags' | 'SignatureKind' | 'SymbolFlags' | 'SyntaxKind' | 'TypeFlags'>

/** The checker's methods that are the same in TypeScript 5.9, 6 and 7. */
export type Checker = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getApparentType'
  | 'getConstantValue'
  | 'getNonNullableType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getReturnTypeOfSignature'
  | 'getShorthandAssignmentValueSymbol'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeArguments'
  | 'getTypeAtLocation'
  | 'getTypeFromTypeNode'
  | 'getTypeOfSymbol'
  | 'isArrayLikeType'
  | 'isArrayType'
  | 'isTupleType'
  | 'isTypeAssignableTo'
  | 'typeToString'
>

/** One program, as the rules see it in any version of TypeScript. Nothing else of a compiler may be used. */
export interface Compiler extends Enums {
  readonly checker: Checker
  readonly options: ts.CompilerOptions
  /** The program's source files, without declarations. */
  readonly files: readonly ts.SourceFile[]
  /** All its files whose path starts in this way. */
  filesUnder(directory: string): readonly ts.SourceFile[]
  /** The type of a type's property. */
  propertyType(type: ts.Type, name: string): ts.Type | undefined
  /** A symbol's first declaration. */
  declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined
  declarationOfSignature(signature: ts.Signature | undefined): ts.Declaration | undefined
  /** The arguments of the type alias that a type was made with, if it has this name. */
  aliasArgumentsOf(type: ts.Type, name: string): readonly ts.Type[] | undefined
  /** The members of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[]
  /** The types of the values under a type's index signatures. */
  indexTypesOf(type: ts.Type): readonly ts.Type[]
}

/** Whether a node is of one of these kinds. */
export function is<Kind extends keyof Nodes>(
  c: Enums,
  node: ts.Node | undefined,
  ...kinds: Kind[]
): node is Nodes[Kind] {
  const actual = node?.kind
  for (const kind of kinds) if (actual === c.SyntaxKind[kind]) return true
  return false
}

/** Remembers a function's results for as long as their program lives. */
export function cached<Key, Result>(compute: (c: Compiler, key: Key) => Result): (c: Compiler, key: Key) => Result {
  const programs = new WeakMap<Compiler, Map<Key, Result>>()
  return (c, key) => {
    let results = programs.get(c)
    if (!results) {
      results = new Map()
      programs.set(c, results)
    }
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Result
    const result = compute(c, key)
    results.set(key, result)
    return result
  }
}
