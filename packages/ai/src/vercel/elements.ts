import type { AnyType, ParseOptions, Path } from '@modelcast/core'
import { readItems } from '@modelcast/json'
import type { TextStreamPart, ToolSet } from 'ai'

/** What the SDK passes on for each part of its stream. */
interface Chunk {
  readonly part: TextStreamPart<ToolSet>
  readonly partialOutput: unknown
}

/** The text of one step, on its way to being items. */
interface Reply {
  readonly id: string
  readonly writer: WritableStreamDefaultWriter<string>
  /** Settles when all its items are out, with the error that ended them early, if any. */
  readonly failure: Promise<unknown>
}

/** Turns the SDK's stream into the items of an array, each as soon as it is whole. An invalid item ends it with its error. */
export function elementStream(item: AnyType, at: Path, options: ParseOptions): TransformStream<Chunk, unknown> {
  let reply: Reply | undefined

  async function emit(text: ReadableStream<string>, emitItem: (value: unknown) => void): Promise<void> {
    for await (const row of readItems(item, text, { ...options, format: 'array', at })) {
      if (!row.success) throw row.error
      emitItem(row.data)
    }
  }

  function start(id: string, output: TransformStreamDefaultController): Reply {
    const { readable, writable } = new TransformStream<string, string>()
    const failure = emit(readable, (value) => output.enqueue(value)).catch((error: unknown) => error)
    return { id, writer: writable.getWriter(), failure }
  }

  // Writing fails once the reader has stopped, and `failure` then says why.
  const ignore = (): void => {}

  return new TransformStream({
    async transform({ part }, output) {
      if (part.type === 'text-delta') {
        reply ??= start(part.id, output)
        if (part.id === reply.id) await reply.writer.write(part.text).catch(ignore)
      } else if (part.type === 'finish-step' && reply) {
        await reply.writer.close().catch(ignore)
        const failure = await reply.failure
        reply = undefined
        // The text of a step that calls tools is talk, and not yet the output.
        if (failure && part.finishReason !== 'tool-calls') throw failure
      }
    },
  })
}
