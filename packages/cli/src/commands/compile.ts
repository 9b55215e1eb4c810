import { quoteChoices, type Use } from '@modelcast/core/kit'
import { type Command, InvalidArgumentError } from 'commander'
import { compiledFile } from '../compile/file'
import { sourcesOf, USES } from '../compile/sources'
import { CommandError } from '../failure'
import { checkOutput, writeOutput } from '../output-file'

interface Flags {
  readonly out?: string
  readonly for?: readonly Use[]
  readonly check?: boolean
}

const EXAMPLES = `
Examples:
  modelcast compile src/models.ts --out src/models.compiled.js
  modelcast compile src/models.ts --out src/models.compiled.js --for parse,fromJson,toJson
  modelcast compile src/models.ts --out src/models.compiled.js --check`

/** Adds `modelcast compile`. */
export function addCompile(program: Command): void {
  program
    .command('compile')
    .description('write the code of your models ahead of time, for where it cannot be generated')
    .argument('<modules...>', 'modules that export models or types')
    .option('-o, --out <file>', 'write to this file, not to standard output')
    .option('--for <uses>', `only these uses, separated by commas: ${USES.join(', ')}`, addUses)
    .option('--check', 'write nothing, and exit with 1 if the file is out of date')
    .addHelpText('after', EXAMPLES)
    .action(writeCompiled)
}

function addUses(list: string, earlier: readonly Use[] = []): Use[] {
  const given = list.split(',').map((name) => name.trim() as Use)
  if (given.some((use) => !USES.includes(use))) throw new InvalidArgumentError(`Choose from ${quoteChoices(USES)}.`)
  return USES.filter((use) => given.includes(use) || earlier.includes(use))
}

async function writeCompiled(files: string[], { out, for: uses = USES, check }: Flags): Promise<void> {
  if (check && out === undefined) throw new CommandError('--check needs --out, the file to compare.')
  const text = compiledFile(await sourcesOf(files, uses))
  if (check) checkOutput(out as string, text)
  else writeOutput(out, text, files)
}
