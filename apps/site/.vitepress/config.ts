import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
import { PAGES } from '../src/folders'
import { literalCode, repositoryLinks } from '../src/markdown'
import { apiSidebar, manualSidebar } from '../src/sidebar'

const base = process.env.SITE_BASE ?? '/'

export default defineConfig({
  title: 'modelcast',
  description: "pydantic's way of working, native to TypeScript",
  base,
  srcDir: PAGES,
  outDir: 'dist',
  cacheDir: '.cache/vite',
  // Otherwise every page holds the site's config as data.
  metaChunk: true,
  // The search index is large, and loads only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 5000 } },
  head: [['link', { rel: 'icon', href: `${base}icon.svg` }]],
  markdown: {
    // The anchors are GitHub's, so that a link to a heading works in both places.
    anchor: { slugify: slug },
    // Braces in a comment or a table are text, not attributes.
    attrs: { disable: true },
    config: (markdown) => markdown.use(literalCode).use(repositoryLinks, process.env.SITE_SOURCE),
  },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Manual', link: '/docs/start', activeMatch: '^/docs/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      // With a target, the browser loads the link itself. VitePress's router does not know that page.
      { text: 'Playground', link: '/playground/', target: '_self' },
    ],
    sidebar: { '/': manualSidebar(), '/api/': apiSidebar() },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // A guide answers most questions better than a signature does.
        miniSearch: { searchOptions: { boostDocument: (id) => (id.includes('/api/') ? 0.3 : 1) } },
      },
    },
  },
})
