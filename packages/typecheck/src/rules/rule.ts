import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import type { Declaration } from '../reading/declarations'
import type { Shape } from '../reading/shape'

/** A change to the file that a finding is in. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The one right way to mend a finding. */
export interface Fix {
  readonly title: string
  readonly edits: readonly Edit[]
  /** Whether the code fails as it stands, and nothing counts on that. Any other fix may change a program that works. */
  readonly isSafe?: boolean
}

/** What a rule works with. */
export interface Context {
  readonly c: Compiler
  report(node: ts.Node, message: string, fix?: Fix): void
}

/** A rule: what it does at each sort of place in a file. */
export interface Rule {
  readonly name: string
  /** Its diagnostic code in the editor. It never changes. */
  readonly code: number
  /** Its level where the config gives none, if that is not `error`. */
  readonly level?: 'warning' | 'off'
  /** At each call. */
  call?(call: ts.CallExpression, context: Context): void
  /** At each `new`. */
  construction?(call: ts.NewExpression, context: Context): void
  /** At each call that gives fields to a model. */
  declaration?(declaration: Declaration, context: Context): void
  /** At each class that is a model. */
  model?(node: ts.ClassLikeDeclaration, shape: Shape, context: Context): void
}

/** An edit that puts text in the place of a node. */
export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text }
}

/** An edit that adds text at a position. */
export function inserting(position: number, text: string): Edit {
  return { start: position, end: position, text }
}

/** Text as a string literal, in the quotes that the file's imports use. */
export function stringLiteral(text: string, file: ts.SourceFile): string {
  const doubled = JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)
  if (/\bfrom "/.test(file.text)) return doubled
  return `'${doubled.slice(1, -1).replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`
}
