import { MockLanguageModelV3, simulateReadableStream } from 'ai/test'

/** What the language model does in one step: says some text, calls a tool, or both. */
export interface Step {
  readonly text?: string
  readonly call?: readonly [tool: string, input: unknown]
}

const usage = {
  inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 1, text: 1, reasoning: 0 },
}

/** The AI SDK's mock model, which takes these steps in turn. It streams text in chunks of seven characters. */
export function scripted(...steps: Step[]): MockLanguageModelV3 {
  let count = 0
  function next() {
    const { text = '', call } = steps[count++] as Step
    const toolCallId = `call-${count}`
    const calls = call
      ? [{ type: 'tool-call' as const, toolCallId, toolName: call[0], input: JSON.stringify(call[1]) }]
      : []
    return {
      text,
      calls,
      finishReason: { unified: call ? ('tool-calls' as const) : ('stop' as const), raw: undefined },
    }
  }
  return new MockLanguageModelV3({
    async doGenerate() {
      const { text, calls, finishReason } = next()
      return { content: [{ type: 'text', text }, ...calls], finishReason, usage, warnings: [] }
    },
    async doStream() {
      const { text, calls, finishReason } = next()
      const id = 'text'
      const deltas = (text.match(/.{1,7}/gs) ?? []).map((delta) => ({ type: 'text-delta' as const, id, delta }))
      const chunks = [
        { type: 'text-start' as const, id },
        ...deltas,
        { type: 'text-end' as const, id },
        ...calls,
        { type: 'finish' as const, finishReason, usage },
      ]
      return { stream: simulateReadableStream({ chunks, initialDelayInMs: null, chunkDelayInMs: null }) }
    },
  })
}

/** All that a stream gives. */
export async function collect<T>(stream: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = []
  for await (const one of stream) all.push(one)
  return all
}
