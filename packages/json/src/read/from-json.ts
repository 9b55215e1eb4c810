import type { AsyncOptions, Infer, ParseOptions, ParseResult } from '@modelcast/core'
import {
  type Def,
  defOf,
  Fault,
  fault,
  type JsonTree,
  parseJsonTree,
  parseJsonTreeAsync,
  refuseInput,
  requireSync,
} from '@modelcast/core/kit'
import { engineFor, refuseEngine } from '../engine'
import type { Readable } from '../readable'
import { decode } from './decode'
import { diagnose } from './diagnose'
import { asJson, type ExactOptions, exactTree, isExact } from './exact-tree'
import { locateIssues } from './locate'
import { neededTree, wholeTree } from './tree'

/** A JSON document: its text, or its bytes in UTF-8 or UTF-16. */
export type JsonInput = string | ArrayBuffer | ArrayBufferView

/** Options of `fromJson`: those of `parse`, and its own. */
export interface FromJsonOptions extends ParseOptions, ExactOptions {
  /** The largest document to read, in bytes. The default is 256 MiB. */
  readonly maxBytes?: number | undefined
  /** Give each issue its `position` in the text. A valid text takes no longer. */
  readonly locate?: boolean | undefined
}

/**
 * Reads JSON as a type, as `parse` would, but keeps every digit of a long number. It throws a `ValidationError`.
 *
 * @example
 * class Sale extends Model({ id: t.bigint() }) {}
 * fromJson(Sale, '{"id": 9223372036854775807}').id // 9223372036854775807n
 */
export function fromJson<T extends Readable>(type: T, input: JsonInput, options?: FromJsonOptions): Infer<T> {
  const result = safeFromJson(type, input, options)
  if (result.success) return result.data
  throw result.error
}

/**
 * `fromJson`, with the issues as a result and not as an error.
 *
 * @example
 * const result = safeFromJson(t.array(t.int()), '[1, 2,]')
 * result.issues?.[0]?.code // 'json_invalid'
 */
export function safeFromJson<T extends Readable>(
  type: T,
  input: JsonInput,
  options?: FromJsonOptions,
): ParseResult<Infer<T>> {
  const def = defOf(type)
  requireSync(def, options)
  const text = decode(input, options?.maxBytes)
  const tree = treeOf(def, text, options)
  const result = tree instanceof Fault ? refuseInput(def, tree, options) : parseJsonTree(def, tree, options)
  if (options?.locate && !result.success) locateIssues(result.issues, { def, input, text, tree, options })
  return result as ParseResult<Infer<T>>
}

/**
 * `fromJson`, which also awaits the checks that wait.
 *
 * @example
 * const signup = await fromJsonAsync(Signup, text, { context: { db } })
 */
export async function fromJsonAsync<T extends Readable>(
  type: T,
  input: JsonInput,
  options?: FromJsonOptions & AsyncOptions,
): Promise<Infer<T>> {
  const result = await safeFromJsonAsync(type, input, options)
  if (result.success) return result.data
  throw result.error
}

/**
 * `safeFromJson`, which also awaits the checks that wait.
 *
 * @example
 * const Name = t.string().checkAsync(async (name) => name !== 'root' || 'Taken')
 * const result = await safeFromJsonAsync(Name, '"root"')
 * result.issues?.[0]?.message // 'Taken'
 */
export async function safeFromJsonAsync<T extends Readable>(
  type: T,
  input: JsonInput,
  options?: FromJsonOptions & AsyncOptions,
): Promise<ParseResult<Infer<T>>> {
  const def = defOf(type)
  options?.signal?.throwIfAborted()
  const text = decode(input, options?.maxBytes)
  const tree = treeOf(def, text, options)
  const result = tree instanceof Fault ? refuseInput(def, tree, options) : await parseJsonTreeAsync(def, tree, options)
  if (options?.locate && !result.success) locateIssues(result.issues, { def, input, text, tree, options })
  return result as ParseResult<Infer<T>>
}

function treeOf(def: Def, text: string | Fault, options: FromJsonOptions | undefined): JsonTree | Fault {
  if (text instanceof Fault) return text
  const engine = engineFor('parse', def, options?.json)
  const readsOtherKeys = options?.extra !== undefined || options?.byAlias === false
  const exact = options && isExact(options) ? options : undefined
  if (exact && engine) refuseEngine('parse', `exactNumbers, duplicateKeys or infNan: 'constants'`)
  try {
    if (exact) return exactTree(def, text, exact)
    return engine ? { value: engine(text) } : readsOtherKeys ? wholeTree(def, text) : neededTree(def, text)
  } catch (error) {
    const problem =
      diagnose(asJson(text, options)) ?? (engine && fault('json_invalid', 'The JSON engine refused the text'))
    if (!problem) throw error
    return problem
  }
}
