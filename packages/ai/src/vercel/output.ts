import { type AnyType, type Infer, t } from '@modelcast/core'
import { defOf, unwrap } from '@modelcast/core/kit'
import { type PartialValue, safeFromJsonAsync } from '@modelcast/json'
import { jsonSchema } from '@modelcast/json-schema'
import { NoObjectGeneratedError, type Output } from 'ai'
import { readingOf } from '../reading'
import type { ReadingOptions } from '../typing'
import { elementStream } from './elements'
import { partialsOf, stringifiable } from './partials'

/** Options of `aiOutput`. */
export interface AiOutputOptions extends ReadingOptions {
  /** Some providers show it to the language model. */
  readonly name?: string | undefined
  /** Some providers show it to the language model. */
  readonly description?: string | undefined
}

/** Providers want an object with properties at the root, so any other type is asked for under this key. */
const KEY = 'value'

/**
 * Structured output for the AI SDK's `generateText` and `streamText`. The output is a value of the type, and partial
 * outputs are those of `partialReader`. For an array, `elementStream` gives each item when it is whole.
 *
 * @example
 * const { output } = await generateText({ model, prompt, output: aiOutput(t.array(Invoice)) })
 */
export function aiOutput<T extends AnyType>(
  type: T,
  options?: AiOutputOptions,
): Output.Output<Infer<T>, PartialValue<Infer<T>>, Infer<T> extends readonly (infer Item)[] ? Item : never>
export function aiOutput(type: AnyType, { name, description, ...given }: AiOutputOptions = {}): Output.Output {
  const usual = jsonSchema(type)
  const isWrapped = !usual.properties || Boolean(usual.oneOf)
  const asked = isWrapped ? t.object({ [KEY]: type }) : type
  const unwrapped = (value: unknown): unknown =>
    isWrapped ? (value as Record<string, unknown> | undefined)?.[KEY] : value
  const { schema, options } = readingOf(asked, given, 'draft-07')
  const partials = partialsOf(asked, options)
  const bare = unwrap(defOf(type))

  return {
    name: 'object',
    responseFormat: Promise.resolve({
      type: 'json',
      schema: schema as never,
      ...(name && { name }),
      ...(description && { description }),
    }),
    async parseCompleteOutput({ text }, context) {
      partials.forget()
      const { data, error } = await safeFromJsonAsync(asked, text, options)
      if (!error) return unwrapped(data)
      throw new NoObjectGeneratedError({
        ...context,
        message: `No object generated: ${error.message}`,
        cause: error,
        text,
      })
    },
    async parsePartialOutput({ text }) {
      const partial = stringifiable(unwrapped(partials.of(text)))
      return partial === undefined ? undefined : { partial }
    },
    createElementStreamTransform: () =>
      bare.kind === 'array' ? elementStream({ def: bare.item } as AnyType, [KEY], options) : undefined,
  }
}
