import { type Command, InvalidArgumentError, Option } from 'commander'
import { CommandError } from '../failure'
import { loadType } from '../project'
import { checkFiles } from '../validate/check-files'
import { FORMATS, type FormatName, formatOf } from '../validate/formats'
import { inputOf } from '../validate/input'
import { jsonReport, textReport } from '../validate/report'
import { openSortedFiles } from '../validate/sorted-files'

interface Flags {
  readonly format?: FormatName
  readonly each?: true
  readonly at?: readonly (string | number)[]
  readonly valid?: string
  readonly invalid?: string
  readonly json?: true
  readonly quiet?: true
  readonly strict?: true
  readonly extra?: 'ignore' | 'forbid' | 'allow'
  readonly allowDuplicateKeys?: true
  readonly delimiter?: string
  readonly trim?: true
  readonly headerLine: number
  readonly maxItemBytes: number
}

const EXAMPLES = `
Examples:
  modelcast validate models.ts#Order orders.csv --valid good.ndjson --invalid bad.ndjson
  modelcast validate models.ts#Config config.yaml
  modelcast validate models.ts#Order export.json --at data.orders
  gunzip -c orders.csv.gz | modelcast validate models.ts#Order - --format csv --json

Exit codes: 0 all is valid, 1 there are issues, 2 it could not run to the end.`

/** Adds `modelcast validate`. */
export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('check JSON, NDJSON, YAML or CSV files against a model')
    .argument('<model>', 'a module and one of its exports, as in models.ts#Order')
    .argument('<files...>', 'the files to check, or - for standard input')
    .addOption(
      new Option('--format <name>', 'by default the extension says, and - is ndjson').choices(Object.keys(FORMATS)),
    )
    .option('--each', 'a JSON or YAML file is a list: check each item')
    .option('--at <path>', 'the same, for the list at a path such as data.orders', pathOf)
    .option('--valid <file>', 'write the valid items to this file, as NDJSON')
    .option('--invalid <file>', 'write the others to this file, with their issues')
    .option('--json', 'report as JSON, for programs')
    .option('-q, --quiet', 'report only the counts')
    .option('--strict', 'do not coerce, so that "1" is no number')
    .addOption(new Option('--extra <rule>', 'what happens to unknown keys').choices(['ignore', 'forbid', 'allow']))
    .option('--allow-duplicate-keys', 'let the last of a repeated key count')
    .option('--delimiter <character>', 'of CSV, if not a comma, semicolon, tab or |', delimiterOf)
    .option('--header-line <number>', 'of CSV that has a title above its header', positiveOf, 1)
    .option('--trim', 'drop the spaces around the cells of CSV')
    .option('--max-item-bytes <number>', 'the largest item to read', positiveOf, 16 * 1024 * 1024)
    .addHelpText('after', EXAMPLES)
    .action(validate)
}

async function validate(reference: string, names: readonly string[], flags: Flags): Promise<void> {
  if (names.indexOf('-') !== names.lastIndexOf('-')) throw new CommandError('Standard input can be read only once.')
  const files = await Promise.all(
    names.map(async (name) => {
      const input = inputOf(name)
      const format = flags.format ?? formatOf(name)
      if (!format) throw new CommandError(`The name ${name} does not say its format. Pass --format.`)
      if (flags.at && (format === 'csv' || format === 'ndjson'))
        throw new CommandError(`--at is for JSON and YAML, and ${input.name} is ${format.toUpperCase()}.`)
      return { input, check: await FORMATS[format]() }
    }),
  )
  const { file, type, library } = await loadType(reference)
  const { strict, extra, delimiter, headerLine, maxItemBytes } = flags
  const duplicateKeys = flags.allowDuplicateKeys ? undefined : 'refuse'
  const at = flags.at ?? (flags.each && [])
  await checkFiles(
    files,
    {
      type,
      library,
      parsing: { strict, extra },
      duplicateKeys,
      at,
      delimiter,
      headerLine,
      trims: flags.trim === true,
      maxItemBytes,
    },
    {
      report: flags.json ? jsonReport() : textReport(),
      stream: flags.valid === '-' || flags.invalid === '-' ? process.stderr : process.stdout,
      isQuiet: flags.quiet === true,
      sorted: openSortedFiles(flags, [file, ...names]),
    },
  )
}

/** `pages[0].items` is `['pages', 0, 'items']`. */
function pathOf(text: string): (string | number)[] {
  return Array.from(text.matchAll(/\[(\d+)\]|[^.[]+/g), ([key, index]) => (index ? Number(index) : key))
}

function delimiterOf(text: string): string {
  if (text === '\\t') return '\t'
  if (!/^[^"\r\n]$/.test(text)) throw new InvalidArgumentError('Expected one character, other than a quote.')
  return text
}

function positiveOf(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number, 1 or more.')
  return Number(text)
}
