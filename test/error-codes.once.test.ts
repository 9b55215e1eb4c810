import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))

// The checker's findings and the generator's errors are not issues.
const RUN_TIME_PACKAGES = ['core', 'json', 'dataclass', 'frozen', 'types']

// The examples in these have keys in snake_case.
const DOC_COMMENT = /^\s*\/\*\*.*?\*\//gms

/** Codes are the only strings in snake_case. One of a single word is found in a `…Code` type, or in a call of `fault`. */
function codesIn(source) {
  const unions = source.match(/\btype \w*Code =(\s*\|?\s*'\w+')+/g) ?? []
  const places = [...unions, ...(source.match(/\b[fF]ault\(\s*'\w+'|'[a-z][a-z\d]*(_[a-z\d]+)+'/g) ?? [])]
  return places.flatMap((place) => place.match(/(?<=')\w+(?=')/g))
}

function sourcesOf(name) {
  const folder = join(root, 'packages', name, 'src')
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').replace(DOC_COMMENT, ''))
}

describe('docs/error-codes.md', () => {
  const page = readFileSync(join(root, 'docs/error-codes.md'), 'utf8')
  const documented = new Set([...page.matchAll(/^\| `(\w+)` \|/gm)].map(([, code]) => code))
  const inSources = new Set(RUN_TIME_PACKAGES.flatMap(sourcesOf).flatMap(codesIn))

  it('lists every code in the sources', () => {
    expect([...inSources].filter((code) => !documented.has(code))).toEqual([])
  })

  it('lists no other code', () => {
    expect([...documented].filter((code) => !inSources.has(code))).toEqual([])
  })
})
