import { type AnyType, type Infer, ValidationError, type Wire, type WireInput } from '@modelcast/core'
import { tagOf } from '@modelcast/core/kit'
import { toJsonValue } from '@modelcast/json'
import { jsonSchema as schemaOf } from '@modelcast/json-schema'
import { jsonSchema, type Schema, type Tool, TypeValidationError } from 'ai'
import { type Arguments, argumentsOf } from '../reading'
import { resultWriter } from '../result'
import type { ReadingOptions, Reply } from '../typing'

type Call = Parameters<NonNullable<Tool['execute']>>[1]
type Approval = Parameters<Extract<Tool['needsApproval'], (...args: never) => unknown>>[1]
type Result<Output> = Output extends AnyType ? Reply<Output> : unknown
type JsonTool<Input, Output> = Tool<WireInput<Input>, Output extends AnyType ? Wire<Output> : unknown>
type JsonHook = 'onInputAvailable' | 'toModelOutput'
type Execute = (input: unknown, call: Call) => unknown

/** What `aiTool` takes. The SDK's other properties of a tool pass through, and their callbacks get JSON. */
export type AiToolOptions<Input extends AnyType, Output extends AnyType | undefined = undefined> = ReadingOptions &
  Omit<Tool, 'type' | 'inputSchema' | 'outputSchema' | 'execute' | 'needsApproval' | JsonHook> &
  Pick<JsonTool<Input, Output>, JsonHook> & {
    /** The arguments: a model, or another type that is an object in JSON. */
    readonly input: Input
    /** The result is checked against it, and only its fields are sent. */
    readonly output?: Output
    /** Runs the tool. An `async function*` may yield preliminary results. */
    readonly execute?: (
      input: Infer<Input>,
      call: Call,
    ) => NoInfer<Result<Output> | PromiseLike<Result<Output>> | AsyncIterable<Result<Output>>>
    readonly needsApproval?: boolean | ((input: Infer<Input>, call: Approval) => boolean | PromiseLike<boolean>)
  }

/** A schema that checks the arguments, and leaves them to the SDK as the JSON that they are. */
function inputSchemaOf({ schema }: Arguments, check: (json: unknown) => unknown): Schema {
  return jsonSchema(schema as never, {
    async validate(value) {
      try {
        await check(value)
        return { success: true, value }
      } catch (cause) {
        if (!(cause instanceof ValidationError)) throw cause
        // The SDK's own message would repeat all the arguments, with their secrets.
        return {
          success: false,
          error: Object.assign(new TypeValidationError({ value, cause }), { message: cause.message }),
        }
      }
    },
  })
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value)
}

/** A handler of values as one of JSON. */
function onJson(execute: Execute, args: Arguments, write: (result: unknown) => unknown): Execute {
  async function* results(json: unknown, call: Call): AsyncGenerator<unknown> {
    const result = await execute(await args.parse(json, call.abortSignal), call)
    for await (const one of isAsyncIterable(result) ? result : [result]) yield write(one)
  }
  // The SDK must be told at once whether results will stream, but the handler can only run after the checks that wait.
  if (tagOf(execute) === '[object AsyncGeneratorFunction]') return results
  return async (json, call) => {
    let last: unknown
    for await (const result of results(json, call)) last = result
    return last
  }
}

/**
 * A tool for the AI SDK. Its handler gets an instance, while the SDK holds only JSON. Issues go back to the language
 * model as the tool's error.
 *
 * @example
 * const book = aiTool({ description: 'Books a table', input: BookTable, output: Booking, execute: (table) => save(table) })
 * await generateText({ model, prompt, tools: { book }, stopWhen: stepCountIs(5) })
 */
export function aiTool<Input extends AnyType, Output extends AnyType | undefined = undefined>(
  options: AiToolOptions<Input, Output>,
): JsonTool<Input, Output> {
  const { input, output, execute, needsApproval, target, parseOptions, ...others } = options
  const args = argumentsOf(input, { target, parseOptions }, 'draft-07')
  const context = parseOptions?.context
  const writeDeclared = output && resultWriter(output)
  const write = (result: unknown): unknown =>
    writeDeclared ? writeDeclared(result, context) : result === undefined ? result : toJsonValue(result, { context })
  return {
    ...others,
    // The SDK validates old calls again, when a name that was free is taken. So waiting is left to `execute`, if there is one.
    inputSchema: inputSchemaOf(args, execute ? args.parseNow : (json) => args.parse(json, undefined)),
    ...(output && {
      outputSchema: jsonSchema(() => schemaOf(output, { mode: 'output', target: 'draft-07' }) as never),
    }),
    ...(execute && { execute: onJson(execute as Execute, args, write) }),
    needsApproval:
      typeof needsApproval === 'function'
        ? (json: unknown, call: Approval) => needsApproval(args.parseNow(json) as never, call)
        : needsApproval,
  } as never
}
