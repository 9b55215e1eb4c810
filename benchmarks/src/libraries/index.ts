import { expectedValue } from '../workloads/shape'
import type { Library } from './library'

/** For the libraries that only write: they are given the plain parsed value. */
function writerOnly(writer: NonNullable<Library['writer']>): Library {
  return { parser: (shape) => (input) => expectedValue(shape, input), writer }
}

/** Loads each library, and no other. */
export const LIBRARIES = {
  modelcast: async (): Promise<Library> => (await import('./modelcast')).default,
  zod: async (): Promise<Library> => (await import('./zod')).zod(false),
  'zod compiled': async (): Promise<Library> => (await import('./zod')).zod(true),
  'zod jitless': async (): Promise<Library> => (await import('./zod')).zod(false, { jitless: true }),
  valibot: async (): Promise<Library> => (await import('./valibot')).default,
  arktype: async (): Promise<Library> => (await import('./arktype')).arktype(false),
  'arktype fresh': async (): Promise<Library> => (await import('./arktype')).arktype(true),
  sury: async (): Promise<Library> => (await import('./sury')).default,
  ajv: async (): Promise<Library> => (await import('./ajv')).default,
  'ata-validator': async (): Promise<Library> => (await import('./ata')).ataValidator(false),
  'ata-validator fresh': async (): Promise<Library> => (await import('./ata')).ataValidator(true),
  typia: async (): Promise<Library> => (await import('./typia')).typia(false),
  'typia fresh': async (): Promise<Library> => (await import('./typia')).typia(true),
  'JSON.stringify': async (): Promise<Library> => writerOnly(() => (value) => JSON.stringify(value)),
  async 'fast-json-stringify'(): Promise<Library> {
    const [{ default: build }, { schemaOf }] = await Promise.all([import('fast-json-stringify'), import('./schema')])
    return writerOnly((shape) => build(schemaOf(shape)))
  },
}

export type LibraryName = keyof typeof LIBRARIES

/** The parsers that only check their input: they copy nothing, and make no Date. */
export const IN_PLACE: readonly LibraryName[] = ['ajv', 'ata-validator', 'typia']
/** The parsers that ever lead a race. */
export const FAST_PARSERS: readonly LibraryName[] = ['zod compiled', 'sury', ...IN_PLACE]
export const PARSERS: readonly LibraryName[] = [...FAST_PARSERS, 'zod', 'valibot', 'arktype']
export const WRITERS: readonly LibraryName[] = ['JSON.stringify', 'fast-json-stringify', 'sury', 'typia']
