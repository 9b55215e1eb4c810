import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import Slugger from 'github-slugger'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { listPages, readContents, readExamples, readProse } from './doc-examples'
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

function anchorsOf(page) {
  const slugger = new Slugger()
  return [...readProse(root, page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) => slugger.slug(heading))
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#')
  const target = path ? join(dirname(page), path) : page
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
}

describe('the links in the docs', () => {
  it.each(pages)('lead somewhere from %s', (page) => {
    const prose = readProse(root, page).replace(/`[^`\n]*`/g, '')
    const links = [...prose.matchAll(/\]\((?!\w+:)([^)]+)/g)].map(([, link]) => link)
    expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([])
  })

  it("reach every page from the README's table, which is also the site's sidebar", () => {
    const listed = readContents(root).flatMap((section) => section.pages.map(({ page }) => page))
    const written = listPages(root).filter((page) => page.startsWith('docs/'))
    expect(listed.sort()).toEqual(written.sort())
  })
})
