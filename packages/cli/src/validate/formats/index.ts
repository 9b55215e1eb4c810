import { extname } from 'node:path'
import { getOwn } from '@modelcast/core/kit'
import type { Format } from '../item'

/** Each format by name. Its libraries are loaded only if a file needs them. */
export const FORMATS = {
  json: async () => (await import('./json')).checkJson,
  ndjson: async () => (await import('./json')).checkNdjson,
  yaml: async () => (await import('./yaml')).checkYaml,
  csv: async () => (await import('./csv')).checkCsv,
} satisfies Record<string, () => Promise<Format>>

/** What `--format` takes. */
export type FormatName = keyof typeof FORMATS

const EXTENSIONS: Readonly<Record<string, FormatName>> = {
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.csv': 'csv',
  '.tsv': 'csv',
}

/** The format that a file's name stands for. Standard input is NDJSON. */
export function formatOf(file: string): FormatName | undefined {
  return file === '-' ? 'ndjson' : getOwn(EXTENSIONS, extname(file).toLowerCase())
}
