import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'

/** What one tsconfig describes. */
export interface Project {
  readonly c: Compiler
  /** Its own source files, without declarations and libraries. */
  readonly files: readonly ts.SourceFile[]
  /** The `plugins` of its compiler options. */
  readonly plugins: unknown
  /** The paths of the projects that it refers to. */
  readonly references: readonly string[]
  close(): void
}
