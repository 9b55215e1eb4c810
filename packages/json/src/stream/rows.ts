import type { AsyncOptions, ParseFailure, ParseResult, ParseSuccess } from '@modelcast/core'
import { concurrencyOf, defOf, type Fault, refuseInput, waits } from '@modelcast/core/kit'
import { type FromJsonOptions, safeFromJson, safeFromJsonAsync } from '../read/from-json'
import { SyntaxFault } from '../read/position'
import type { Readable } from '../readable'
import type { ItemFormat } from './format'
import type { Piece } from './piece'
import { diagnoserFor, within } from './positions'
import { streamError } from './source'

/** What `safeFromJson` gives for one item of a stream, with that item's place. */
export type ItemResult<T> = (ParseSuccess<T> | ParseFailure) & {
  /** How many items came before it, valid or not. */
  readonly index: number
  /** The line of the source on which it starts, from 1. */
  readonly line: number
  /** Its JSON as it was given, under `keepText`. An item past `maxItemBytes` has none. */
  readonly text?: string | undefined
}

/** The rows of a stream's next items. Each is parsed when it is asked for, except where checks wait. */
export type RowReader = (pieces: readonly Piece[]) => Iterable<ItemResult<unknown>> | AsyncIterable<ItemResult<unknown>>

/** Makes the rows of one stream. */
export function rowReader(
  type: Readable,
  { format, keepText }: { readonly format: ItemFormat; readonly keepText: boolean | undefined },
  options: FromJsonOptions & AsyncOptions,
): RowReader {
  const def = defOf(type)
  const diagnose = diagnoserFor(options)
  let index = 0

  function refuse({ start }: Piece, problem: Fault): ParseFailure {
    const failure = refuseInput(def, problem, options)
    const position = problem instanceof SyntaxFault ? problem.position : start
    if (options.locate) for (const issue of failure.issues) Object.assign(issue, { position })
    return failure
  }

  /** The same failure with the source's positions, where the parser has given those of the item alone. */
  function placed(piece: Piece, failure: ParseFailure): ParseFailure {
    const { start, text = '' } = piece
    // A `t.json` field fails with this code too, in an item whose own syntax is sound.
    if (failure.issues[0]?.code === 'json_invalid') {
      const problem = format === 'array' ? diagnose(start, '[', `${text}]`) : diagnose(start, '', text)
      if (problem && format === 'array') throw streamError(problem)
      if (problem) return refuse(piece, problem)
    }
    for (const issue of failure.issues) {
      if (issue.position) Object.assign(issue, { position: within(start, issue.position) })
    }
    return failure
  }

  function rowOf(piece: Piece, result: ParseResult<unknown> | undefined): ItemResult<unknown> {
    const { line } = piece.start
    const row = result?.success
      ? { success: true as const, data: result.data, index, line }
      : Object.assign(result ? placed(piece, result) : refuse(piece, piece.fault as Fault), { index, line })
    index++
    return keepText ? Object.assign(row, { text: piece.text }) : row
  }

  if (options.skipAsync || !waits(def)) {
    // Even empty options take a parse off its quickest path.
    const given = Object.keys(options).length > 0 ? options : undefined
    return function* (pieces) {
      for (const piece of pieces) {
        options.signal?.throwIfAborted()
        yield rowOf(piece, piece.fault ? undefined : safeFromJson(type, piece.text, given))
      }
    }
  }

  const concurrency = Math.floor(concurrencyOf(options))
  return async function* (pieces) {
    for (let start = 0; start < pieces.length; start += concurrency) {
      const group = pieces.slice(start, start + concurrency)
      // The items of a group share the limit.
      const shared = { ...options, concurrency: Math.floor(concurrency / group.length) }
      const outcomes = await Promise.allSettled(
        group.map((piece) => (piece.fault ? undefined : safeFromJsonAsync(type, piece.text, shared))),
      )
      for (const [place, outcome] of outcomes.entries()) {
        if (outcome.status === 'rejected') throw outcome.reason
        yield rowOf(group[place] as Piece, outcome.value)
      }
    }
  }
}
