import { defOf, formatPath } from '@modelcast/core/kit'
import type { AnyType } from 'modelcast'
import type { Reading } from '../../state/state'
import { writeEnv } from '../input/env'
import { writeQuery } from '../input/query'
import { readInput } from '../input/read'
import { dataFor, NoSample } from './data'

const TRIES = 5

/** Makes up an input that a type accepts, and that is easy to read. */
export async function sampleOf(type: AnyType, seed: number, reading: Reading): Promise<string> {
  const { format, prefix } = reading
  for (let tries = 1; ; tries++) {
    const data = dataFor(defOf(type), seed + tries)
    const text =
      format === 'json'
        ? `${JSON.stringify(data, null, 2)}\n`
        : format === 'env'
          ? writeEnv(type, data, prefix)
          : writeQuery(data)
    const [issue] = (await readInput(type, text, reading, { skipAsync: true })).issues ?? []
    if (!issue) return text
    if (tries === TRIES) {
      const cause = [formatPath(issue.path), issue.message].filter(Boolean).join(': ')
      throw new NoSample(
        `The data is not valid in this format, with these switches (${cause}). Try JSON, or write the input by hand.`,
      )
    }
  }
}
