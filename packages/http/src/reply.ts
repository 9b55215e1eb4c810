import type { Type } from '@modelcast/core'
import { defOf, parseReply } from '@modelcast/core/kit'

/** `toJson` or `toJsonValue`. */
export type Write<Json> = (value: unknown, options: { type: Type; context: unknown }) => Json

/**
 * Checks what a handler gave, and writes its declared fields. An optional reply that is absent stays undefined.
 * A host may send the message of an error, so what was wrong is only in its `cause`, for the log.
 */
export function checkedReply<Json>(type: Type, reply: unknown, request: unknown, write: Write<Json>): Json | undefined {
  try {
    const result = parseReply(defOf(type), reply, request)
    if (!result.success) throw result.error
    return result.data === undefined ? undefined : write(result.data, { type, context: request })
  } catch (cause) {
    throw new Error('The reply does not fit its model', { cause })
  }
}
