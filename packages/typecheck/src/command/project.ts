import type { Compiler } from '../compiler/compiler'

/** What one tsconfig describes. */
export interface Project {
  readonly c: Compiler
  /** The `plugins` of its compiler options. */
  readonly plugins: unknown
  /** The paths of the projects that it refers to. */
  readonly references: readonly string[]
  close(): void
}
