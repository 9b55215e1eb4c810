// The playground runs this in a browser, so nothing that it imports may need Node.
import { quote, quoteChoices } from '@modelcast/core/kit'
import { Documents, nameOf, type Place, readSchemas, Translation } from '@modelcast/json-schema/kit'
import { CommandError } from '../command-error'
import { moduleText } from './module'
import { Names, typeName } from './names'
import { commentText } from './text'

/** A JSON Schema or an OpenAPI document to print. */
export interface Source {
  /** What the user called it. */
  readonly label: string
  readonly uri: string
  readonly document: unknown
  /** Gives another document that it refers to. */
  lookUp?(uri: string): unknown
  /** Whether the command's Python script wrote it. */
  readonly hasHints?: boolean
}

/** How it is printed. */
export interface GenerateOptions {
  readonly exact?: boolean | undefined
  readonly only?: readonly string[] | undefined
  /** Is told of each keyword and validator that is not carried over. */
  readonly skipped: (place: string, problem: string) => void
}

/** The places that `--only` names, by their name in the document or in the file. */
function chosen(only: readonly string[], places: readonly Place[], names: readonly string[]): Place[] {
  const own = places.map(nameOf)
  const indexes = only.map((name) => {
    const index = own.includes(name) ? own.indexOf(name) : names.indexOf(name)
    if (index !== -1) return index
    const near = names.filter((one) => one.toLowerCase().includes(typeName(name).toLowerCase()))
    throw new CommandError(
      `There is no schema named ${quote(name)}. Try ${quoteChoices((near.length > 0 ? near : names).slice(0, 8))}.`,
    )
  })
  return places.filter((_, index) => indexes.includes(index))
}

/** The TypeScript module with a model for each of a document's named schemas. It is not formatted yet. */
export function printModels(source: Source, { exact = false, only, skipped }: GenerateOptions): string {
  const documents = new Documents((uri) => source.lookUp?.(uri))
  const root = documents.add(source.document, source.uri, '', 'unstated')
  const places = documents.namedSchemasIn(root)
  if (places.length === 0) {
    throw new CommandError(
      `${source.label} has no schema: none under components.schemas, $defs or definitions, and none at its root.`,
    )
  }
  // Every schema is named first, so that `--only` changes no name.
  const names = new Names()
  const fileName = source.label.replace(/^.*[\\/]/s, '')
  const wanted = places.map((place) => (place === root ? nameOf({ ...place, pointer: `${fileName}#` }) : nameOf(place)))
  const taken = names.takeAll(wanted, typeName)

  const schemas = readSchemas(documents, only ? chosen(only, places, taken) : places, {
    isLenient: !exact,
    readsHints: source.hasHints,
    unsupported: (pointer, _, problem) => skipped(pointer, problem),
  })
  const translation = new Translation({ isExact: exact, formats: exact ? 'check' : 'convert', isPrinted: true })
  const text = moduleText({
    roots: translation.translate(schemas),
    notes: translation.notes,
    isExact: exact,
    names,
    reserved: new Map(places.map(({ pointer }, index) => [pointer, taken[index] as string])),
  })
  return `// Written by modelcast generate, from ${commentText(fileName)}.\n${text}\n`
}
