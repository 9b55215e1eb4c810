import type { Infer, JsonOptions, ParseOptions, ParseResult } from '@modelcast/core'
import { type Def, defOf, Fault, fault, type JsonTree, parseJsonTree, refuseInput } from '@modelcast/core/kit'
import { engineFor } from '../engine'
import type { Readable } from '../readable'
import { decode } from './decode'
import { diagnose } from './diagnose'
import { neededTree, wholeTree } from './tree'

/** A JSON document: its text, or its bytes in UTF-8 or UTF-16. */
export type JsonInput = string | ArrayBuffer | ArrayBufferView

/** Options of `fromJson`: those of `parse`, and two of its own. */
export interface FromJsonOptions extends ParseOptions {
  /** The largest document to read, in bytes. The default is 256 MiB. */
  readonly maxBytes?: number | undefined
  /** Takes the place of the same keys in each model's `json` config. */
  readonly json?: JsonOptions | undefined
}

/** Reads JSON as a type, as `parse` would, but keeps every digit of a long number. It throws a `ValidationError`. */
export function fromJson<T extends Readable>(type: T, input: JsonInput, options?: FromJsonOptions): Infer<T> {
  const result = safeFromJson(type, input, options)
  if (result.success) return result.data
  throw result.error
}

/** `fromJson`, with the issues as a result and not as an error. */
export function safeFromJson<T extends Readable>(
  type: T,
  input: JsonInput,
  options?: FromJsonOptions,
): ParseResult<Infer<T>> {
  const def = defOf(type)
  const text = decode(input, options?.maxBytes)
  return (text instanceof Fault ? refuseInput(def, text) : read(def, text, options)) as ParseResult<Infer<T>>
}

function read(def: Def, text: string, options: FromJsonOptions | undefined): ParseResult<unknown> {
  const engine = engineFor('parse', def, options?.json)
  const readsOtherKeys = options?.extra !== undefined || options?.byAlias === false
  let tree: JsonTree
  try {
    tree = engine ? { value: engine(text) } : readsOtherKeys ? wholeTree(def, text) : neededTree(def, text)
  } catch (error) {
    const problem = diagnose(text) ?? (engine && fault('json_invalid', 'The JSON engine refused the text'))
    if (!problem) throw error
    return refuseInput(def, problem)
  }
  return parseJsonTree(def, tree, options)
}
