import { readFileSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parse as parseYaml } from 'yaml'
import { CommandError, fileError } from '../failure'
import type { Source } from './print'

const MAX_MIB = 128

function readDocument(file: string): unknown {
  let bytes: Uint8Array
  try {
    if (file !== '-' && statSync(file).size > MAX_MIB * 2 ** 20)
      throw new CommandError(`${file} is larger than ${MAX_MIB} MiB.`)
    bytes = readFileSync(file === '-' ? 0 : file)
  } catch (error) {
    throw fileError('read', file, error)
  }
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return file.toLowerCase().endsWith('.json') ? JSON.parse(text) : parseYaml(text, { merge: true })
  } catch (error) {
    throw new CommandError(`Cannot read ${file}: ${(error as Error).message}`, { cause: error })
  }
}

/** A JSON or YAML file, or standard input. It may refer to other such files on this machine. */
export function sourceInFile(file: string): Source {
  return {
    label: file === '-' ? 'schema' : file,
    uri: pathToFileURL(file).href,
    document: readDocument(file),
    lookUp(uri) {
      const path = /^file:\/\/\/.*\.(json|ya?ml)$/i.test(uri) ? fileURLToPath(uri) : undefined
      return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? readDocument(relative('.', path)) : undefined
    },
  }
}
