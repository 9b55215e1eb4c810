import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { listPages, readExamples } from './doc-examples'
import { buildPrograms } from './programs'

const root = fileURLToPath(new URL('..', import.meta.url))
// DOCS=errors checks only the pages with that in their path.
const pages = listPages(root).filter((page) => page.includes(process.env.DOCS ?? ''))
const examples = pages.flatMap((page) => readExamples(root, page))
const nameOf = ({ page, line }) => `${page}:${line}`

describe('the examples in the docs', () => {
  let programs = null
  beforeAll(async () => {
    programs = await buildPrograms(new Map(examples.map((example) => [nameOf(example), example.code])))
  })
  afterAll(() => programs.remove())

  it('compile', async () => {
    expect(await programs.compilerErrors()).toBe('')
  })

  it.concurrent.each(examples)('print what $page shows at line $line', async (example) => {
    expect((await programs.run(nameOf(example))).stdout).toBe(example.output)
  })
})

describe('the links in the docs', () => {
  it.each(pages)('lead somewhere from %s', (page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, '')
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map((match) => match[1])
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
  })
})
