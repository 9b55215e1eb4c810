import type { ParseOptions, ParseResult, Type } from '@modelcast/core'
import { safeFromJson, toJsonValue } from '@modelcast/json'

function summarise(type: Type, { success, data, issues }: ParseResult<unknown>): unknown {
  return success ? toJsonValue(data, { type }) : issues.map(({ code }) => code).join()
}

/** What a type makes of an input: the value's JSON form, or the issue's code. */
export function verdict(type: Type, input: unknown, options?: ParseOptions): unknown {
  return summarise(type, type.safeParse(input, options))
}

/** The same for the input as JSON text, parsed strictly. */
export function strictJsonVerdict(type: Type, input: unknown): unknown {
  return summarise(type, safeFromJson(type, JSON.stringify(input), { strict: true }))
}
