import type ts from 'typescript'
import type { Compiler } from './compiler'

/** A program of TypeScript 5.9 or 6, whose compiler runs in this process. */
export function classicCompiler(typescript: typeof ts, program: ts.Program): Compiler {
  const { NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags } = typescript
  const checker = program.getTypeChecker()
  return {
    NodeFlags,
    SignatureKind,
    SymbolFlags,
    SyntaxKind,
    TypeFlags,
    checker,
    options: program.getCompilerOptions(),
    files: program.getSourceFiles().filter((file) => !file.isDeclarationFile),
    filesUnder: (directory) => program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(directory)),
    propertyType(type, name) {
      const property = checker.getPropertyOfType(type, name)
      return property && checker.getTypeOfSymbol(property)
    },
    declarationOf: (symbol) => symbol?.valueDeclaration ?? symbol?.declarations?.[0],
    declarationOfSignature: (signature) => signature?.declaration,
    aliasArgumentsOf: (type, name) => (type.aliasSymbol?.name === name ? type.aliasTypeArguments : undefined),
    partsOf: (type) => (type as ts.UnionOrIntersectionType).types,
    indexTypesOf: (type) => checker.getIndexInfosOfType(type).map((info) => info.type),
  }
}
