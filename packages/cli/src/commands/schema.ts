import type { JsonSchemaOptions } from '@modelcast/json-schema'
import { type Command, Option } from 'commander'
import { writeOutput } from '../output-file'
import { loadType } from '../project'

interface Flags extends Pick<JsonSchemaOptions, 'target' | 'mode'> {
  readonly out?: string
}

const EXAMPLES = `
Examples:
  modelcast schema models.ts#Order
  modelcast schema models.ts#Order --target openapi-3.1 --mode output --out order.schema.json`

/** Adds `modelcast schema`. */
export function addSchema(program: Command): void {
  program
    .command('schema')
    .description('print the JSON Schema of a model')
    .argument('<model>', 'a module and one of its exports, as in models.ts#Order')
    .option('--target <dialect>', 'such as draft-07, openapi-3.1 or openai-strict', 'draft-2020-12')
    .addOption(new Option('--mode <side>', 'what is parsed, or what is written').choices(['input', 'output']))
    .option('-o, --out <file>', 'write to this file, not to standard output')
    .addHelpText('after', EXAMPLES)
    .action(printSchema)
}

async function printSchema(reference: string, { target, mode, out }: Flags): Promise<void> {
  const { file, type, library } = await loadType(reference)
  const { jsonSchema } = await library('@modelcast/json-schema')
  writeOutput(out, `${JSON.stringify(jsonSchema(type, { target, mode }), null, 2)}\n`, [file])
}
