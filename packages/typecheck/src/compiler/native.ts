import type * as Syntax from 'typescript-7/ast'
import type * as Native from 'typescript-7/sync'
import type { Checker, Compiler } from './compiler'
import type { Questions } from './questions'

const REPEATED = [
  'getAliasedSymbol',
  'getPropertiesOfType',
  'getPropertyOfType',
  'getReturnTypeOfSignature',
  'getSignaturesOfType',
  'getSymbolAtLocation',
  'getTypeArguments',
  'getTypeAtLocation',
  'getTypeOfSymbol',
] satisfies (keyof Checker)[]
const TAKE_LISTS = ['getSymbolAtLocation', 'getTypeAtLocation', 'getTypeOfSymbol']

/**
 * A program of TypeScript 7. Its nodes, symbols and types have the members that the rules read, so this is the one
 * place that casts between the two families of declarations.
 */
export function nativeCompiler(
  native: typeof Native,
  syntax: typeof Syntax,
  project: Native.Project,
  { remembering }: Questions,
): Compiler {
  const { program } = project
  const checker: Record<keyof Checker, unknown> = Object.create(
    project.checker satisfies Record<keyof Checker, unknown>,
  )
  const ask = (name: keyof Native.Checker) => remembering(project.checker[name] as never, TAKE_LISTS.includes(name))
  for (const name of REPEATED) Object.defineProperty(checker, name, { value: ask(name) })
  const indexInfosOf = ask('getIndexInfosOfType') as unknown as (type: Native.Type) => readonly Native.IndexInfo[]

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
    files: filesNamed((name) => !/\.d(?:\.\w+)?\.[cm]?ts$/.test(name)),
    filesUnder: (directory: string) => filesNamed((name) => name.startsWith(directory)),
    propertyType: ask('getTypeOfPropertyOfType'),
    declarationOf: (symbol?: Native.Symbol) => (symbol?.valueDeclaration ?? symbol?.declarations[0])?.resolve(project),
    declarationOfSignature: (signature?: Native.Signature) => signature?.declaration?.resolve(project),
    aliasArgumentsOf: (type: Native.Type, name: string) =>
      type.getAliasSymbol()?.name === name ? type.getAliasTypeArguments() : undefined,
    partsOf: (type: Native.UnionOrIntersectionType) => type.getTypes(),
    indexTypesOf: (type: Native.Type) => indexInfosOf(type).map(({ valueType }) => valueType),
  } satisfies Record<keyof Compiler, unknown>
  return compiler as unknown as Compiler
}
