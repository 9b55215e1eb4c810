import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))

/** Points each workspace package's name at its source, so that tests need no build and share one copy of core. */
export const SOURCE_ALIASES: readonly { find: RegExp; replacement: string }[] = [
  { find: /^(?:@modelcast\/([\w-]+)|(modelcast))$/, replacement: `${packages}/$1$2/src/index.ts` },
  {
    find: /^(?:@modelcast\/([\w-]+)|(modelcast))\/(t|mini|kit|service|vercel|mcp)$/,
    replacement: `${packages}/$1$2/src/$3.ts`,
  },
]

/** The source file of a workspace package's entry point. */
export function sourceOf(specifier: string): string {
  const alias = SOURCE_ALIASES.find(({ find }) => find.test(specifier))
  if (!alias) throw new Error(`${specifier} has no source. Add it to SOURCE_ALIASES.`)
  return specifier.replace(alias.find, alias.replacement)
}
