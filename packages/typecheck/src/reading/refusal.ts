import { DefinitionError } from '@modelcast/core'

/** Runs a step of core's that may refuse a declaration, and gives its result or its words. */
export function attempt<T>(step: () => T): { readonly value?: T; readonly problem?: string } {
  try {
    return { value: step() }
  } catch (error) {
    if (error instanceof DefinitionError) return { problem: error.message }
    throw error
  }
}
