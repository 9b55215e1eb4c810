import { type AnyType, type Infer, jsonSchema, safeFromJson } from 'modelcast'

/** A tool as a language model's API takes it. */
export interface ToolDefinition {
  readonly name: string
  readonly description: unknown
  readonly parameters: object
  readonly strict: true
}

/** What goes back to the language model as the result of its call. */
export interface ToolResult {
  readonly isError: boolean
  readonly content: string
}

/** A function that a language model can call. */
export interface Tool {
  readonly definition: ToolDefinition
  /** Runs the function on the arguments as the model wrote them, or tells the model how to mend them. */
  call(argumentsJson: string): ToolResult
}

/** Makes a tool from the type of its arguments. */
export function defineTool<T extends AnyType>(name: string, type: T, run: (args: Infer<T>) => string): Tool {
  const { description, ...parameters } = jsonSchema(type, { target: 'openai-strict' })
  return {
    definition: { name, description, parameters, strict: true },
    call(argumentsJson) {
      // A strict schema requires every key, so the model sends null for one that it means to leave out.
      const result = safeFromJson(type, argumentsJson, { nullAsAbsent: true, maxIssues: 10 })
      if (result.success) return { isError: false, content: run(result.data) }
      return { isError: true, content: `${result.error.message}\nCorrect these, and call ${name} again.` }
    },
  }
}
