/** What each exit code means. */
export const EXIT = { ok: 0, invalid: 1, cannotCheck: 2 } as const

/** What a command has to say, and how it ends. */
export interface Outcome {
  readonly exitCode: (typeof EXIT)[keyof typeof EXIT]
  readonly text: string
}
