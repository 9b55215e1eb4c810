import { MAX_DEPTH } from '../def/limits'
import { type Fault, fault } from './issue'
import { ValidationError } from './validation-error'

/** The fault of a value that is cyclic or nested past the limit. */
export function tooDeep(maxDepth: number): Fault {
  return fault('recursion_loop', `The value refers to itself, or is nested more than ${maxDepth} levels deep`, {
    maxDepth,
  })
}

/** The depth of a container's parts. Past the limit it throws, which a parse in progress reports as its own issue. */
export function descend(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1
  const { code, message, params = {} } = tooDeep(MAX_DEPTH)
  throw new ValidationError([{ code, path: [], message, params }])
}

/** Whether an error is the engine's for a full stack. Each engine has a class of its own for that, so the words decide. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message)
}
