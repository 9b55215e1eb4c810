import type ts from 'typescript'
import { type Compiler, cached } from './compiler'
import { eachNode, nameNodeOf } from './syntax'

/** A node that rules are run at. */
export type Site = ts.CallExpression | ts.NewExpression | ts.ClassLikeDeclaration

/** What one pass over a file finds. */
export interface Outline {
  /** In the order of the text. */
  readonly sites: readonly Site[]
  /** The names of the values that are declared below the top level. Undefined where a namespace may add others. */
  readonly innerNames: ReadonlySet<string> | undefined
}

const DECLARING = [
  'BindingElement',
  'ClassDeclaration',
  'ClassExpression',
  'EnumDeclaration',
  'EnumMember',
  'FunctionDeclaration',
  'FunctionExpression',
  'Parameter',
  'VariableDeclaration',
] as const

/** Walks a file once. */
export const outlineOf: (c: Compiler, file: ts.SourceFile) => Outline = cached(({ SyntaxKind: kinds }, file) => {
  const sites: Site[] = []
  const innerNames = new Set<string>()
  const declaring = new Set<ts.SyntaxKind>(DECLARING.map((name) => kinds[name]))
  let hasMergedScope = false
  eachNode(file, (node) => {
    const { kind } = node
    const isClass = kind === kinds.ClassDeclaration || kind === kinds.ClassExpression
    if (isClass || kind === kinds.CallExpression || kind === kinds.NewExpression) sites.push(node as Site)
    hasMergedScope ||= kind === kinds.ModuleDeclaration
    const isVariable = kind === kinds.VariableDeclaration
    if (!declaring.has(kind)) return
    const { text } = nameNodeOf(node) as Partial<ts.Identifier>
    const statement = isVariable && node.parent.parent.kind === kinds.VariableStatement ? node.parent.parent : node
    if (text !== undefined && statement.parent !== file) innerNames.add(text)
  })
  return { sites, innerNames: hasMergedScope ? undefined : innerNames }
})
