import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The project of fixtures. A line of theirs must have the findings that the comments above it list, and no others. */
export const FIXTURES = fileURLToPath(new URL('./fixtures', import.meta.url))

/** The fixtures' file names. */
export const FIXTURE_NAMES = readdirSync(FIXTURES).filter((name) => name.endsWith('.ts'))

/** A `// finds rule: words` comment, and the `// fixed: line` that may follow it. */
export interface Expectation {
  line: number
  readonly rule: string
  readonly words: string
  fixed?: string
}

/** What a fixture's comments expect. */
export function expectationsIn(name: string): Expectation[] {
  const all: Expectation[] = []
  for (const [index, text] of readFileSync(`${FIXTURES}/${name}`, 'utf8').split('\n').entries()) {
    const [, rule, words = ''] = /^\s*\/\/ finds ([\w-]+): (.*)/.exec(text) ?? []
    const [, fixed] = /^\s*\/\/ fixed: (.*)/.exec(text) ?? []
    if (rule) all.push({ line: 0, rule, words })
    else if (fixed) (all.at(-1) as Expectation).fixed = fixed
    else if (!/^\s*(?:\/[/*]|\*)/.test(text)) for (const one of all) one.line ||= index + 1
  }
  return all
}
