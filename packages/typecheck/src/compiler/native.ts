import type * as Syntax from 'typescript-7/ast'
import type * as Native from 'typescript-7/sync'
import type { Checker, Compiler } from './compiler'

/**
 * A program of TypeScript 7. Its nodes, symbols and types have the members that the rules read, so this is the one
 * place that casts between the two families of declarations.
 */
export function nativeCompiler(native: typeof Native, syntax: typeof Syntax, project: Native.Project): Compiler {
  const checker = project.checker satisfies Record<keyof Checker, unknown>
  const { program } = project
  const names = program.getSourceFileNames()
  const filesNamed = (test: (name: string) => boolean): Syntax.SourceFile[] =>
    names.filter(test).flatMap((name) => program.getSourceFile(name) ?? [])
  const compiler = {
    NodeFlags: syntax.NodeFlags,
    SyntaxKind: syntax.SyntaxKind,
    SignatureKind: native.SignatureKind,
    SymbolFlags: native.SymbolFlags,
    TypeFlags: native.TypeFlags,
    checker,
    options: program.getCompilerOptions(),
    files: filesNamed((name) => !/\.d(?:\.\w+)?\.[cm]?ts$/.test(name)).filter(
      (file) => !program.isSourceFileFromExternalLibrary(file),
    ),
    filesUnder: (directory: string) => filesNamed((name) => name.startsWith(directory)),
    declarationOf: (symbol?: Native.Symbol) => (symbol?.valueDeclaration ?? symbol?.declarations[0])?.resolve(project),
    declarationOfSignature: (signature?: Native.Signature) => signature?.declaration?.resolve(project),
    partsOf: (type: Native.UnionOrIntersectionType) => type.getTypes(),
    indexTypesOf: (type: Native.Type) => type.getIndexInfos().map(({ valueType }) => valueType),
  } satisfies Record<keyof Compiler, unknown>
  return compiler as unknown as Compiler
}
