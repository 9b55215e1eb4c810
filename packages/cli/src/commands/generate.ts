import { printable } from '@modelcast/core/kit'
import type { Command } from 'commander'
import { CommandError } from '../failure'
import { checkOutput, writeOutput } from '../output-file'

interface Flags {
  readonly out?: string
  readonly exact?: boolean
  readonly only?: readonly string[]
  readonly check?: boolean
  readonly pydantic?: string
  readonly python?: string
}

const EXAMPLES = `
Examples:
  modelcast generate openapi.yaml --out models.ts
  modelcast generate schema.json --only Order,Customer --exact
  modelcast generate --pydantic app.models --out models.ts --check`

/** Adds `modelcast generate`. */
export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write models from JSON Schema, OpenAPI or pydantic')
    .argument('[schema]', 'a JSON or YAML file, or - for standard input')
    .option('-o, --out <file>', 'write to this file, not to standard output')
    .option('--exact', 'accept just what a JSON Schema validator does')
    .option('--only <names>', 'only these schemas, separated by commas, and what they need', addNames)
    .option('--check', 'write nothing, and exit with 1 if the file is out of date')
    .option('--pydantic <module>', 'read the models of a Python module, such as app.models')
    .option('--python <program>', "the Python to use, if not the virtual environment's")
    .addHelpText('after', EXAMPLES)
    .action(writeModels)
}

function addNames(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(',').map((name) => name.trim())]
}

async function writeModels(
  file: string | undefined,
  { out, exact, only, check, pydantic, python }: Flags,
): Promise<void> {
  if ((file === undefined) === (pydantic === undefined))
    throw new CommandError('Name either a schema file or --pydantic MODULE.')
  if (check && out === undefined) throw new CommandError('--check needs --out, the file to compare.')
  // The other commands do not wait for the formatter to load.
  const { generate } = await import('../generate/generate')
  const source =
    file === undefined
      ? (await import('../generate/pydantic')).sourceInPython(pydantic as string, python)
      : (await import('../generate/read-document')).sourceInFile(file)
  const warnings = new Set<string>()
  const skipped = (place: string, problem: string): void =>
    void warnings.add(`${place} is not carried over: ${problem}.`)
  const text = await generate(source, { exact, only, skipped })
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`)

  if (check) checkOutput(out as string, text)
  else writeOutput(out, text, file === undefined ? [] : [file])
}
