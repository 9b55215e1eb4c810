import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { ROOT } from './folders'

/** Shows inline code as it is written. Vue would evaluate a `{{ … }}` in it. */
export function literalCode(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`
}

/** Points a link to a file of the repository that is not on the site at `source`. Without one, it becomes plain text. */
export function repositoryLinks(markdown: MarkdownRenderer, source: string | undefined): void {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? [])
    for (const [index, link] of inline.entries()) {
      const file = link.type === 'link_open' && fileOffSite(link.attrGet('href') ?? '', env)
      if (!file) continue
      if (source) link.attrSet('href', `${source.replace(/\/$/, '')}/${file}`)
      else {
        const close = inline.slice(index).find(({ type }) => type === 'link_close')
        Object.assign(link, { type: 'span_open', tag: 'span', attrs: [['title', `${file} in the repository`]] })
        Object.assign(close ?? {}, { type: 'span_close', tag: 'span' })
      }
    }
  })
}

/** A link to a file that does not exist is left alone, for VitePress to report as dead. */
function fileOffSite(href: string, { relativePath = '' }: Partial<MarkdownEnv>): string | undefined {
  if (/^(\w+:|#|\/)/.test(href) || relativePath.startsWith('api/')) return undefined
  const file = posix.join(posix.dirname(relativePath), href)
  return !file.startsWith('docs/') && existsSync(join(ROOT, file.replace(/#.*/, ''))) ? file : undefined
}
