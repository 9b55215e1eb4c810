import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import type { Together } from '../compiler/questions'

/** What one tsconfig describes. */
export interface Project {
  readonly c: Compiler
  /** Its own source files, without declarations and libraries. */
  readonly files: readonly ts.SourceFile[]
  /** Where the compiler is another process, a way to send it many questions in one message. */
  readonly together?: Together
  /** The `plugins` of its compiler options. */
  readonly plugins: unknown
  /** The paths of the projects that it refers to. */
  readonly references: readonly string[]
  close(): void
}
