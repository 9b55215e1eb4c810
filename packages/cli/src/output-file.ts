import { randomUUID } from 'node:crypto'
import {
  type BigIntStats,
  closeSync,
  fstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { printable } from '@modelcast/core/kit'
import { CommandError, EXIT, fileError } from './failure'

/** A file that gets its name only once it is whole. If the process ends before `finish`, nothing of it is left. */
export interface OutputFile {
  /** The absolute path that it will have, with links followed. */
  readonly path: string
  write(text: string): void
  finish(): void
}

/** Starts a file. It refuses one that is among `inputs` under any name, where `-` is standard input. */
export function openOutput(file: string, inputs: readonly string[]): OutputFile {
  function writing<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      throw fileError('write', file, error)
    }
  }

  return writing(() => {
    const existing = statOf(file)
    // A device or a pipe, such as /dev/null, cannot be replaced, and holds nothing to protect.
    const isInPlace = existing !== undefined && !existing.isFile()
    if (existing && !isInPlace && inputs.some((input) => isSame(existing, statOf(input)))) {
      throw new CommandError(`Cannot write ${file}: it is also an input. Choose another name.`)
    }
    const path = isInPlace ? file : existing ? realpathSync(file) : join(realpathSync(dirname(file)), basename(file))
    const draft = isInPlace ? path : join(dirname(path), `.modelcast-${randomUUID()}.tmp`)
    const descriptor = openSync(draft, isInPlace ? 'w' : 'wx', existing && Number(existing.mode) & 0o777)
    if (!isInPlace) process.once('exit', () => rmSync(draft, { force: true }))
    return {
      path,
      write: (text: string) => writing(() => writeFileSync(descriptor, text)),
      finish: () =>
        writing(() => {
          closeSync(descriptor)
          if (!isInPlace) renameSync(draft, path)
        }),
    }
  })
}

/** Writes a text to a file, whole or not at all. Without a file, it goes to standard output. */
export function writeOutput(file: string | undefined, text: string, inputs: readonly string[]): void {
  if (file === undefined || file === '-') return void process.stdout.write(text)
  const output = openOutput(file, inputs)
  output.write(text)
  output.finish()
}

/** For `--check`: says so, and sets the exit code, unless a file holds this text already. */
export function checkOutput(file: string, text: string): void {
  if (isCurrent(file, text)) return
  console.error(`${printable(file)} is out of date. Run the same command without --check.`)
  process.exitCode = EXIT.issues
}

function isCurrent(file: string, text: string): boolean {
  try {
    // Git may have checked the file out with Windows line endings.
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false
    throw fileError('read', file, error)
  }
}

function statOf(file: string): BigIntStats | undefined {
  return file === '-' ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true, throwIfNoEntry: false })
}

function isSame(one: BigIntStats, other: BigIntStats | undefined): boolean {
  return one.dev === other?.dev && one.ino === other.ino
}
