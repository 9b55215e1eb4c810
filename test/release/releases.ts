import { readdirSync, readFileSync } from 'node:fs'

/** The commit of each release that is recorded here. */
export const RELEASES: readonly string[] = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)

/** One of a release's JSON files. */
export function recorded<T>(release: string, name: string): T {
  return JSON.parse(readFileSync(new URL(`${release}/${name}.json`, import.meta.url), 'utf8'))
}
