import type { Type } from '@modelcast/core'
import { checkOptions } from '@modelcast/core/kit'
import { absolute, Documents, NO_URI } from './read/documents'
import { readSchemas } from './read/reader'
import { Translation } from './translate/translation'

/** Options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** The other documents that the schema refers to, by URI. Nothing is fetched. */
  readonly refs?: Readonly<Record<string, unknown>> | undefined
  /**
   * What `format` does. Under `'check'` a string stays one, and under `'convert'` a `date-time` becomes a Date.
   * @default 'check'
   */
  readonly formats?: 'check' | 'convert' | 'ignore' | undefined
  /** Is told of each keyword that cannot be read, which is then skipped. Without it, such a keyword is an error. */
  readonly unsupported?: ((pointer: string, keyword: string) => void) | undefined
}

/**
 * The type that accepts what a JSON Schema does. It throws a `JsonSchemaError` for a schema that it cannot express.
 *
 * @example
 * const Arguments = fromJsonSchema(tool.inputSchema)
 * const result = Arguments.safeParse(call.arguments)
 */
export function fromJsonSchema(schema: unknown, options: FromJsonSchemaOptions = {}): Type {
  checkOptions(options, { refs: 'object', formats: ['check', 'convert', 'ignore'], unsupported: 'function' })
  const { refs = {}, formats = 'check', unsupported } = options
  const byUri = new Map(Object.entries(refs).map(([uri, document]) => [absolute(uri, NO_URI), document]))
  const documents = new Documents((uri) => byUri.get(uri))
  const root = documents.add(schema, NO_URI, '', 'unstated')
  const schemas = readSchemas(documents, [root], {
    unsupported: unsupported && ((pointer, keyword) => unsupported(pointer, keyword)),
  })
  const type = new Translation({ isExact: true, formats, isPrinted: false }).translate(schemas)[0] as Type
  return type.def.kind === 'object' ? type : type.strict()
}
