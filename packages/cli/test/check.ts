import type { AnyType } from '@modelcast/core'
import { CommandError } from '../src/failure'
import { FORMATS, type FormatName } from '../src/validate/formats'
import { withHint } from '../src/validate/hints'
import type { Item, Job } from '../src/validate/item'
import { textReport } from '../src/validate/report'

/** What a file gave. */
export interface Outcome {
  readonly items: Item[]
  /** The lines of the report, and last the error that stopped it, if any. */
  readonly lines: string[]
  readonly notes: string[]
}

const LIBRARIES = {
  '@modelcast/core': () => import('@modelcast/core'),
  '@modelcast/core/kit': () => import('@modelcast/core/kit'),
  '@modelcast/json': () => import('@modelcast/json'),
  '@modelcast/json-schema': () => import('@modelcast/json-schema'),
}

/** Checks a file in this process, in chunks of so many bytes. */
export async function check(
  format: FormatName,
  type: AnyType,
  content: string | Uint8Array,
  { chunkSize = 3, ...options }: Partial<Job> & { chunkSize?: number } = {},
): Promise<Outcome> {
  const bytes = Buffer.from(content)
  const input = {
    name: 'f',
    size: bytes.length,
    bytesRead: 0,
    async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < bytes.length; at += chunkSize) {
        input.bytesRead = Math.min(at + chunkSize, bytes.length)
        yield bytes.subarray(at, at + chunkSize)
      }
    },
  }
  const outcome: Outcome = { items: [], lines: [], notes: [] }
  const job: Job = {
    type,
    library: (name) => LIBRARIES[name]() as never,
    parsing: {},
    duplicateKeys: 'refuse',
    at: undefined,
    maxItemBytes: 2 ** 24,
    delimiter: undefined,
    headerLine: 1,
    trims: false,
    note: (text) => outcome.notes.push(text),
    ...options,
  }
  try {
    for await (const batch of (await FORMATS[format]())(input, job)) {
      outcome.items.push(...batch)
      for (const finding of batch.flatMap(({ findings }) => findings)) {
        outcome.lines.push(textReport().finding('f', withHint(finding)).trimEnd())
      }
    }
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    outcome.lines.push(`error: ${error.message}`)
  }
  return outcome
}
