import { accessSync, constants, createReadStream, fstatSync, statSync } from 'node:fs'
import { CommandError, fileError } from '../failure'

/** A file or standard input, which is opened when it is first read. */
export interface Input extends AsyncIterable<Uint8Array> {
  /** What messages call it. */
  readonly name: string
  /** In bytes. That of a pipe is not known. */
  readonly size: number | undefined
  readonly bytesRead: number
}

/** An input by its name, where `-` is standard input. It throws at once for a file that cannot be read. */
export function inputOf(file: string): Input {
  const name = file === '-' ? '<stdin>' : file
  const input = {
    name,
    size: sizeOf(file),
    bytesRead: 0,
    async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
      try {
        for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
          input.bytesRead += chunk.length
          yield chunk
        }
      } catch (error) {
        throw fileError('read', name, error)
      }
    },
  }
  return input
}

function sizeOf(file: string): number | undefined {
  try {
    if (file !== '-') accessSync(file, constants.R_OK)
    const stats = file === '-' ? fstatSync(0) : statSync(file)
    return stats.isFile() ? stats.size : undefined
  } catch (error) {
    throw fileError('read', file, error)
  }
}

/** An input as text, without a byte order mark. */
export async function* textOf(input: Input): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let line = 1

  function decode(chunk?: Uint8Array): string {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined })
    } catch {
      if (!chunk)
        throw new CommandError(`${input.name}:${line}: The file ends inside a character, as if it was cut off.`)
      // A chunk may start with the rest of a sound character.
      const [before = ''] = new TextDecoder()
        .decode(chunk)
        .replace(line > 1 ? /^\ufffd{1,3}/ : '', '')
        .split('\ufffd', 1)
      throw new CommandError(
        `${input.name}:${line + lineFeedsIn(before)}: The text is not UTF-8. Save the file as UTF-8.`,
      )
    }
  }

  for await (const chunk of input) {
    const text = decode(chunk)
    line += lineFeedsIn(text)
    yield text
  }
  decode()
}

function lineFeedsIn(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
