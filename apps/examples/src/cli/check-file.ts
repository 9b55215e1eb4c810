import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { safeFromJson } from 'modelcast'
import { EVENTS, type EventName } from '../webhooks'
import { EXIT, type Outcome } from './outcome'

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder. Name a JSON file in it',
  EACCES: 'you have no permission to read it',
}

/** Says whether a file holds a valid payload of an event, and if not, why. */
export function checkFile(event: EventName, file: string, folder: string): Outcome {
  const path = resolve(folder, file)
  let bytes: Uint8Array
  try {
    // As bytes, so that the reader can see a byte order mark, UTF-16 or a broken encoding.
    bytes = readFileSync(path)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    return { exitCode: EXIT.cannotCheck, text: `Cannot read ${path}: ${READ_FAILURES[code] ?? message}.` }
  }
  const result = safeFromJson(EVENTS[event], bytes)
  if (!result.success) {
    return { exitCode: EXIT.invalid, text: `${file} is not a valid ${event} payload.\n${result.error.message}` }
  }
  return { exitCode: EXIT.ok, text: `${file} is a valid ${event} payload.\n${harmless(result.data.summary())}` }
}

/** A payload's control characters would be commands to the terminal. */
function harmless(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD')
}
