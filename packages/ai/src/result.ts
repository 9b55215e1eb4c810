import { type AnyType, type Issue, ValidationError } from '@modelcast/core'
import { withJsonSchema } from '@modelcast/json-schema'

/**
 * Makes the function that checks a tool's result, and gives the JSON form of its declared fields. The message of its
 * error goes to the language model, so only the `cause` says what is wrong.
 */
export function resultWriter(output: AnyType): (result: unknown, context: unknown) => unknown {
  const { validate } = withJsonSchema(output, { mode: 'output' })['~standard']
  return (result, context) => {
    // A reply skips the checks that wait, so this is never a Promise.
    const { value, issues } = validate(result, { libraryOptions: { context } }) as { value?: unknown; issues?: Issue[] }
    if (issues) throw new Error('The tool ran, but its result is not valid.', { cause: new ValidationError(issues) })
    return value
  }
}
