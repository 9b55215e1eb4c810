import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { apiLister, entriesOf } from './api-list'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const names = readdirSync(packages).filter((name) => existsSync(join(packages, name, 'package.json')))

describe('the public API', () => {
  let listApi: ReturnType<typeof apiLister>
  beforeAll(() => {
    listApi = apiLister(names.map((name) => join(packages, name)))
  })

  it.each(names)('of %s is as listed in api/. If the change is meant, run `npm run api`', async (name) => {
    await expect(listApi(join(packages, name))).toMatchFileSnapshot(`../api/${name}.txt`)
  })

  it('declares the values that exist at run time, and no others', () => {
    const entries = names.flatMap((name) => entriesOf(join(packages, name)).map((entry) => ({ name, ...entry })))
    const urls = entries.map(({ file }) => pathToFileURL(file.replace(/\.d\.ts$/, '.js')))
    const program = `Promise.all(${JSON.stringify(urls)}.map((url) => import(url).then(Object.keys))).then(JSON.stringify).then(console.log)`
    const exported = JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }))
    for (const [index, { name, specifier }] of entries.entries()) {
      const list = listApi(join(packages, name))
        .split('\n\n')
        .find((part) => part.startsWith(`${specifier} exports`))
      expect(list.match(/(?<=^ {2}(?!type )(\S+ as )?)\S+$/gm), specifier).toEqual(exported[index])
    }
  })
})
