import * as estree from 'prettier/plugins/estree'
import * as typescript from 'prettier/plugins/typescript'
import { format } from 'prettier/standalone'
import { parse as parseYaml } from 'yaml'
import { printModels } from '../../../../packages/cli/src/generate/print'

/** The editor's type checker stalls on much more than this. */
const MAX_CHARACTERS = 500_000

/** A document, and the flags of `modelcast generate`. */
export interface ImportRequest {
  readonly text: string
  /** Names of schemas, separated by commas. Empty is all of them. */
  readonly only: string
  readonly exact: boolean
}

/** The models for a document. */
export interface Imported {
  readonly title: string
  readonly code: string
  /** How many keywords were not carried over. The code has a comment at each. */
  readonly skipped: number
}

/** Writes models as `modelcast generate` does. Its formatter is a native program, so Prettier stands in for that. */
export async function importModels({ text, only, exact }: ImportRequest): Promise<Imported> {
  const document = readDocument(text.replace(/^\ufeff/, ''))
  const names = only.split(',').flatMap((name) => name.trim() || [])
  const skipped = new Set<string>()
  const printed = printModels(
    { label: 'schema', uri: 'file:///schema', document },
    { exact, only: names.length > 0 ? names : undefined, skipped: (place) => skipped.add(place) },
  )
  if (printed.length > MAX_CHARACTERS) {
    throw new Error('That is more models than the editor can check. Name the schemas that you want under Only.')
  }
  const layout = { semi: false, singleQuote: true, printWidth: 76 }
  const code = await format(printed, { ...layout, parser: 'typescript', plugins: [typescript, estree] })
  const { info, title = info?.title } = Object(document)
  return { title: typeof title === 'string' ? title.slice(0, 60) : 'Imported schema', code, skipped: skipped.size }
}

function readDocument(text: string): unknown {
  const isJson = /^\s*[{[]/.test(text)
  try {
    return isJson ? JSON.parse(text) : parseYaml(text, { merge: true })
  } catch (cause) {
    throw new Error(`This is not valid ${isJson ? 'JSON' : 'YAML'}: ${(cause as Error).message}`, { cause })
  }
}
