import { format } from 'oxfmt'
import { type GenerateOptions, printModels, type Source } from './print'

/** The formatted TypeScript module with a model for each of a document's named schemas. */
export async function generate(source: Source, options: GenerateOptions): Promise<string> {
  const { code, errors } = await format('models.ts', printModels(source, options), {
    semi: false,
    singleQuote: true,
    printWidth: 120,
  })
  if (errors.length > 0) throw new Error(`The printed source does not parse: ${errors[0]?.message}`)
  return code
}
