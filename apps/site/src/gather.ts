// Puts the site's sources in one folder. The manual keeps its layout, so its links work here as in the repository.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeApiReference } from './api-reference'
import { PAGES, ROOT } from './folders'

const COPIES = {
  'README.md': 'index.md',
  docs: 'docs',
  'apps/playground/dist': 'public/playground',
  'apps/playground/public/icon.svg': 'public/icon.svg',
}

rmSync(PAGES, { recursive: true, force: true })
for (const [from, to] of Object.entries(COPIES)) cpSync(join(ROOT, from), join(PAGES, to), { recursive: true })
await writeApiReference()
