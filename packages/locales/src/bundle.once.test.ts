import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'
import * as locales from './index'

it('a bundle holds only the locales that it imports', async () => {
  // As one file, the way that the package is published, only what is marked as pure can be dropped.
  const options = { bundle: true, write: false, format: 'esm', charset: 'utf8' } as const
  const whole = await build({ ...options, entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))] })
  const contents = `${whole.outputFiles[0].text.replace(/^export \{[^}]*\};/m, '')}\nconsole.log(de)`
  const [{ text }] = (await build({ ...options, stdin: { contents } })).outputFiles
  const held = Object.entries(locales).filter(([, locale]) => text.includes(locale.missing))
  expect(held.map(([name]) => name)).toEqual(['de'])
})
