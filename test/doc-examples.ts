import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A program from a page, with the output that the page shows for it. */
export interface Example {
  readonly page: string
  readonly line: number
  code: string
  output: string
}

/** Every Markdown page for users, as a path from the root. */
export function listPages(root: string): string[] {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`)
  const readmes = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`)
  return ['README.md', ...docs, ...readmes].filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
}

/**
 * Reads a page's programs. Each `ts` block is one, and a `ts continue` block carries on from the one before.
 * The `text output` blocks that follow a program hold all that it prints.
 */
export function readExamples(root: string, page: string): Example[] {
  const text = readFileSync(join(root, page), 'utf8')
  const examples: Example[] = []
  for (const { 1: tag, 2: body = '', index } of text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
    const line = text.slice(0, index).split('\n').length
    const last = examples.at(-1)
    if (tag === 'ts') examples.push({ page, line, code: body, output: '' })
    else if (tag === 'ts continue' && last) last.code += body
    else if (tag === 'text output' && last) last.output += body
    else if (/^(ts|typescript|js|javascript|text output)\b/.test(tag ?? '')) {
      throw new Error(`${page}:${line}: a block tagged "${tag}" would not be tested here.`)
    }
  }
  return examples
}

/** A part of the manual, with its pages as paths from the root. */
export interface Section {
  readonly title: string
  readonly pages: readonly { readonly title: string; readonly page: string }[]
}

/** The manual's contents, from the table at the end of the README. */
export function readContents(root: string): Section[] {
  const [, table = ''] = readFileSync(join(root, 'README.md'), 'utf8').split('\n## The manual\n')
  return [...table.matchAll(/^\| (.+?) \| (\[.+) \|$/gm)].map(([, title = '', links = '']) => ({
    title,
    pages: [...links.matchAll(/\[(.+?)\]\((.+?)\)/g)].map(([, title = '', page = '']) => ({ title, page })),
  }))
}

/** A page's text without its code blocks. */
export function readProse(root: string, page: string): string {
  return readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```$/gm, '')
}
