import type { Issue } from '../issues/issue'

/** The `~standard` property of the Standard Schema specification, version 1. */
export interface StandardProps<Input, Output> {
  readonly version: 1
  readonly vendor: 'modelcast'
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
  readonly types?: { readonly input: Input; readonly output: Output } | undefined
}
