import type { AnyType, Infer } from '@modelcast/core'
import { type JsonSchema, jsonSchema } from '@modelcast/json-schema'
import {
  type CallToolResult,
  type Icon,
  type InputRequiredResult,
  isInputRequiredResult,
  type McpServer,
  type RegisteredTool,
  type ScopeChallengeHandler,
  type ServerContext,
  type StandardSchemaWithJSON,
  type ToolAnnotations,
} from '@modelcontextprotocol/server'
import { argumentsOf } from '../reading'
import { resultWriter } from '../result'
import type { ReadingOptions, Reply } from '../typing'

/** What `mcpTool` takes. All but the types and `ReadingOptions` passes through to `registerTool`. */
export interface McpToolOptions<Input extends AnyType | undefined, Output extends AnyType | undefined>
  extends ReadingOptions {
  /** The arguments: a model, or another type that is an object in JSON. */
  readonly input?: Input
  /** The result is checked against it, and only its fields are sent, as structured content and as text. */
  readonly output?: Output
  readonly title?: string
  readonly description?: string
  readonly annotations?: ToolAnnotations
  readonly icons?: Icon[]
  readonly scopeChallenge?: ScopeChallengeHandler
  readonly _meta?: Record<string, unknown>
}

type Result<Output> = (Output extends AnyType ? Reply<Output> : string | CallToolResult) | InputRequiredResult

/** A schema for the server to list. It would validate without the request and the signal, so the tool does that itself. */
function listed(schema: JsonSchema): StandardSchemaWithJSON {
  const copy = (): JsonSchema => structuredClone(schema)
  return {
    '~standard': {
      version: 1,
      vendor: 'modelcast',
      validate: (value) => ({ value }),
      jsonSchema: { input: copy, output: copy },
    },
  }
}

function asText(text: string): CallToolResult {
  return { content: [{ type: 'text', text }] }
}

/**
 * Registers a tool on an MCP server. Its handler gets an instance, and issues go back as the tool's error. With an
 * `output`, the handler returns a value of that type; without one, text or MCP's own result.
 *
 * @example
 * mcpTool(server, 'book', { description: 'Books a table', input: BookTable, output: Booking }, (table) => save(table))
 */
export function mcpTool<Input extends AnyType | undefined = undefined, Output extends AnyType | undefined = undefined>(
  server: McpServer,
  name: string,
  options: McpToolOptions<Input, Output>,
  handler: (
    input: Input extends AnyType ? Infer<Input> : unknown,
    ctx: ServerContext,
  ) => NoInfer<Result<Output> | PromiseLike<Result<Output>>>,
): RegisteredTool {
  // The older SDK has a `registerTool` too, which would list an empty schema.
  if (!('projectCallToolResult' in server.server)) {
    throw new TypeError(
      'mcpTool needs an McpServer of @modelcontextprotocol/server 2, not of @modelcontextprotocol/sdk.',
    )
  }
  const { input, output, target, parseOptions, ...config } = options
  const args = argumentsOf(input, { target, parseOptions }, 'draft-2020-12')
  const write = output && resultWriter(output)
  const schemas = {
    inputSchema: listed(args.schema),
    ...(output && { outputSchema: listed(jsonSchema(output, { mode: 'output' })) }),
  }

  return server.registerTool(name, { ...config, ...schemas }, async (json: unknown, ctx: ServerContext) => {
    const context = parseOptions?.context ?? ctx
    const result: unknown = await handler((await args.parse(json, ctx.mcpReq.signal, context)) as never, ctx)
    if (isInputRequiredResult(result)) return result
    if (!write) return typeof result === 'string' ? asText(result) : (result as CallToolResult)
    try {
      const structuredContent = write(result, context)
      return { ...asText(JSON.stringify(structuredContent)), structuredContent }
    } catch (error) {
      // The server sends an error's message and drops the error, so nobody would see its cause.
      server.server.onerror?.(error as Error)
      throw error
    }
  })
}
