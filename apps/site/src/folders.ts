import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The repository. */
export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

/** Where `gather.ts` puts all that VitePress reads. */
export const PAGES: string = join(ROOT, 'apps/site/.cache/pages')

/** The API reference, among those pages. */
export const API: string = join(PAGES, 'api')
