/** The models as a CommonJS module. */
export interface Program {
  readonly source: string
  readonly script: string
  readonly sourceMap: string
}

/** The export that the compiler adds to a program. It holds the top-level classes and variables, in order. */
export const DECLARED = '__declared'

/** What stack traces call a program. */
export const SCRIPT_NAME = 'playground-models.js'
