import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { readContents } from '../../../test/doc-examples'
import { API, ROOT } from './folders'

/** The manual's sidebar, from the README's table of pages. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  return readContents(ROOT).map(({ title, pages }) => ({
    text: title,
    collapsed: false,
    items: pages.map(({ title, page }) => ({ text: title, link: `/${page}` })),
  }))
}

/** The API reference's sidebar. Types outnumber the rest, so only their module's page lists them. */
export function apiSidebar(): DefaultTheme.SidebarItem[] {
  const modules: DefaultTheme.SidebarItem[] = JSON.parse(readFileSync(join(API, 'typedoc-sidebar.json'), 'utf8'))
  return modules.map(({ items = [], ...module }) => ({
    ...module,
    items: items.filter(({ text }) => text !== 'Interfaces' && text !== 'Type Aliases'),
  }))
}
