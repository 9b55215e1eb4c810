import { printable } from '@modelcast/core/kit'
import { CommandError } from '../failure'
import { type OutputFile, openOutput } from '../output-file'
import { formatOf } from './formats'
import type { Item } from './item'
import { withoutInput } from './report'

/** The files of `--valid` and `--invalid`. */
export interface SortedFiles {
  add(file: string, items: readonly Item[]): void
  finish(): void
}

const STANDARD_OUTPUT: OutputFile = { path: '-', write: (text) => void process.stdout.write(text), finish() {} }

/** Starts the files that were asked for. Both are NDJSON. */
export function openSortedFiles(
  names: { readonly valid?: string; readonly invalid?: string },
  inputs: readonly string[],
): SortedFiles {
  const [valid, invalid] = [names.valid, names.invalid].map((name) => {
    if (name === undefined) return undefined
    const output = name === '-' ? STANDARD_OUTPUT : openOutput(name, inputs)
    if ((formatOf(name) ?? 'ndjson') !== 'ndjson')
      throw new CommandError(`Items are written as NDJSON, so give ${name} the extension .ndjson.`)
    return output
  })
  if (valid && valid.path === invalid?.path) throw new CommandError('--valid and --invalid name the same file.')

  function write(output: OutputFile | undefined, items: readonly Item[], lineOf: (item: Item) => string): void {
    if (!output || items.length === 0) return
    // An escape means the same in JSON, and the output may be a terminal.
    const lines = items.map((item) =>
      output === STANDARD_OUTPUT ? printable(lineOf(item).replaceAll('\t', ' ')) : lineOf(item),
    )
    output.write(`${lines.join('\n')}\n`)
  }

  return {
    add(file, items) {
      write(
        valid,
        items.filter(({ findings }) => findings.length === 0),
        (item) => (item.given() as { json: string }).json,
      )
      write(
        invalid,
        items.filter(({ findings }) => findings.length > 0),
        (item) => rejectOf(file, item),
      )
    },
    finish() {
      invalid?.finish()
      valid?.finish()
    },
  }
}

function rejectOf(file: string, { line, findings, given }: Item): string {
  const content = given()
  const about = { file, line, issues: findings.map(withoutInput) }
  // The item's own JSON is kept, and not written anew, so that every digit stays.
  return 'json' in content
    ? `${JSON.stringify(about).slice(0, -1)},"item":${content.json}}`
    : JSON.stringify({ ...about, ...content })
}
