import type { Issue, ParseResult, Position } from '@modelcast/core'
import { formatPath } from '@modelcast/core/kit'
import type { ItemFormat } from '@modelcast/json'
import { CommandError } from '../../failure'
import { type Input, textOf } from '../input'
import { findingAt, type Item, type Job } from '../item'

/** Checks each line of NDJSON. */
export function checkNdjson(input: Input, job: Job): AsyncIterable<Item[]> {
  return checkEach(input, job, 'ndjson')
}

/** Checks a JSON file as one value, or each item of an array in it. */
export function checkJson(input: Input, job: Job): AsyncIterable<Item[]> {
  return job.at ? checkEach(input, job, 'array') : checkWhole(input, job)
}

async function* checkEach(input: Input, job: Job, format: ItemFormat): AsyncGenerator<Item[]> {
  const [{ readBatches }, { ValidationError }] = await Promise.all([
    job.library('@modelcast/json'),
    job.library('@modelcast/core'),
  ])
  const { type, parsing, maxItemBytes } = job
  const duplicateKeys = await duplicateKeysFor(job)
  const at = format === 'array' ? job.at : undefined
  const options = { ...parsing, format, at, duplicateKeys, maxItemBytes, locate: true, keepText: true }
  try {
    for await (const rows of readBatches(type, input, options)) yield rows.map((row) => itemOf(row, row.line, row.text))
  } catch (error) {
    const [issue] = error instanceof ValidationError ? error.issues : []
    if (!issue) throw error
    const place = issue.position ? `:${issue.position.line}:${issue.position.column}` : ''
    const path = issue.path.length > 0 ? ` ${formatPath(issue.path)}` : ''
    throw new CommandError(`${input.name}${place}${path}: ${inFlags(issue).message}.`)
  }
}

async function* checkWhole(input: Input, job: Job): AsyncGenerator<Item[]> {
  const { safeFromJsonAsync } = await job.library('@modelcast/json')
  const { type, parsing, maxItemBytes } = job
  const duplicateKeys = await duplicateKeysFor(job)
  let text = ''
  for await (const part of textOf(input)) {
    if (input.bytesRead > maxItemBytes) {
      throw new CommandError(
        `${input.name} is one item of more than ${maxItemBytes} bytes. For an array of items, pass --each. Otherwise raise --max-item-bytes.`,
      )
    }
    text += part
  }
  const result = await safeFromJsonAsync(type, text, {
    ...parsing,
    duplicateKeys,
    maxBytes: maxItemBytes,
    locate: true,
  })
  yield [itemOf(result, 1, text)]
}

/** A model that brings its own JSON engine leaves repeated keys to that. */
async function duplicateKeysFor({ type, library, duplicateKeys }: Job): Promise<Job['duplicateKeys']> {
  const { defOf, hasFields, unwrap } = await library('@modelcast/core/kit')
  const def = unwrap(defOf(type))
  return hasFields(def) && def.config.json?.parse ? undefined : duplicateKeys
}

function itemOf({ issues = [] }: ParseResult<unknown>, line: number, text: string | undefined): Item {
  const isBroken = issues.some(({ code, path }) => code === 'json_invalid' && path.length === 0)
  return {
    line,
    findings: issues.map((issue) => findingAt(issue.position as Position, inFlags(issue))),
    // JSON breaks a line only between its tokens.
    given: () => (text === undefined || isBroken ? { text } : { json: text.replace(/[\r\n]\s*/g, '').trim() }),
  }
}

/** The same issue, where it names an option of `readItems`, with the flag in its place. */
function inFlags(issue: Issue): Issue {
  return {
    ...issue,
    message: issue.message.replace(/ maxItemBytes$/, ' --max-item-bytes').replace(/ as "at"$/, ' with --at'),
  }
}
