import { type Code, link } from './code'

/** What a file of `modelcast compile` adds to a global list when it is imported. */
interface CompiledFile {
  readonly version: number
  /** The function whose body is exactly this source. So a file that is out of date can only lack one. */
  find(source: string): ((refs: unknown[]) => unknown) | undefined
}

/** The key of that list, for `Symbol.for`. */
export const COMPILED_FILES = 'modelcast.compiled'
/** The version of the files' format. A file of any other is passed over. */
export const COMPILED_FORMAT = 1

/** The compiled files that the program has imported. */
export function compiledFiles(): CompiledFile[] {
  const files = (globalThis as Record<symbol, CompiledFile[] | undefined>)[Symbol.for(COMPILED_FILES)] ?? []
  return files.filter((file) => file.version === COMPILED_FORMAT)
}

/** Runs code from the first file that has it. */
export function lookUp(code: Code): unknown {
  const { source, refs } = link(code)
  for (const file of compiledFiles()) {
    const run = file.find(source)
    if (run) return run(refs)
  }
  return undefined
}
