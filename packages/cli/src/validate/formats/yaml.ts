import type { Issue } from '@modelcast/core'
import { formatPath, getOwn, isObject } from '@modelcast/core/kit'
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml'
import { CommandError } from '../../failure'
import type { Input } from '../input'
import { findingAt, type Item, type Job } from '../item'
import { documentsOf, type YamlText } from './yaml-documents'
import { jsonOf, prepare } from './yaml-json'

interface Parsed extends YamlText {
  readonly file: string
  readonly document: Document
  readonly lineCounter: LineCounter
}

const OPTIONS = { intAsBigInt: true, merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const

/** Checks each document of a YAML file, or each item of a list in each, as the JSON that it stands for. */
export async function* checkYaml(input: Input, job: Job): AsyncGenerator<Item[]> {
  let isEmpty = true
  for await (const source of documentsOf(input, job.maxItemBytes)) {
    const lineCounter = new LineCounter()
    const document = parseDocument(source.text, { ...OPTIONS, lineCounter })
    if (isBlank(document)) continue
    isEmpty = false
    yield* checkDocument({ ...source, file: input.name, document, lineCounter }, job)
  }
  if (isEmpty) throw new CommandError(`${input.name} has no document: it is empty.`)
}

function isBlank({ contents, errors }: Document): boolean {
  return errors.length === 0 && (!contents || (isScalar(contents) && contents.source === '' && contents.value === null))
}

async function* checkDocument(
  { file, text, line: first, document, lineCounter }: Parsed,
  job: Job,
): AsyncGenerator<Item[]> {
  const { errors, warnings } = document

  function placeOf(offset: number): { line: number; column: number } {
    const { line, col } = lineCounter.linePos(offset)
    return { line: first + line - 1, column: col }
  }

  for (const { pos, message } of warnings) job.note(`${file}:${placeOf(pos[0]).line}: ${message}`)
  prepare(document, job.duplicateKeys === 'refuse')
  // What follows the first error is mostly its echo.
  const [error] = errors
  const values = error ? `Invalid YAML: ${error.message}` : valuesOf(document, job.at)
  if (typeof values === 'string') {
    const start = placeOf(offsetOf(document, []))
    const place = error ? placeOf(error.pos[0]) : start
    if (job.at) throw new CommandError(`${file}:${place.line}:${place.column}: ${values}.`)
    const finding = { ...place, code: 'yaml_invalid', path: [], message: values }
    return yield [{ line: start.line, findings: [finding], given: () => ({ text }) }]
  }

  const { safeFromJsonAsync } = await job.library('@modelcast/json')
  for (const [index, json] of values.entries()) {
    const path = job.at ? [...job.at, index] : []
    const { issues = [] } = await safeFromJsonAsync(job.type, json, job.parsing)
    const findings = issues.map((issue) =>
      findingAt(placeOf(offsetOf(document, [...path, ...issue.path], issue.code)), issue),
    )
    yield [{ line: placeOf(offsetOf(document, path)).line, findings, given: () => ({ json }) }]
  }
}

/** The JSON of a document, or of each item of its list at a path. A text says why there is none. */
function valuesOf(document: Document, at: Job['at']): string[] | string {
  try {
    const whole: unknown = document.toJS()
    if (!at) return [jsonOf(whole)]
    const list = at.reduce(
      (holder, key) => (isObject(holder) ? getOwn(holder as never, String(key)) : undefined),
      whole,
    )
    if (Array.isArray(list)) return list.map((item) => jsonOf(item))
    return at.length > 0
      ? `Expected a list at ${formatPath(at)}`
      : 'Expected a list. If it is inside this document, give its path with --at'
  } catch (error) {
    // An alias that has no anchor, is circular, or multiplies the document.
    if (error instanceof ReferenceError) return `Invalid YAML: ${error.message}`
    throw error
  }
}

/** Where the value at a path is written. A path that leads out of the text stops at the last value on its way. */
function offsetOf(document: Document, path: Issue['path'], code?: string): number {
  let node: unknown = document.contents
  let key: unknown
  for (const step of path) {
    const holder = isAlias(node) ? node.resolve(document) : node
    const pair = isMap(holder)
      ? holder.items.find((item) => isScalar(item.key) && String(item.key.value) === String(step))
      : undefined
    const next = isSeq(holder) ? holder.items[step as number] : (pair?.value ?? pair?.key)
    key = pair?.key
    if (!next) break
    node = next
  }
  const found = (code === 'extra_forbidden' && key) || node
  return (isNode(found) && found.range?.[0]) || 0
}
