import { execa } from 'execa'
import { expect, it } from 'vitest'
import { ENTRIES } from './entries'

const PROGRAM = `
  const { pathToFileURL } = require('node:url')
  const load = (file) => (file.endsWith('.cjs') ? require(file) : import(pathToFileURL(file)))
  Promise.all(process.argv.slice(1).map(load)).then((modules) => {
    const classes = modules.flatMap(Object.entries).filter(([, value]) => typeof value === 'function' && /^class\\b/.test(value))
    console.log(JSON.stringify(classes.map(([exported, { name }]) => [exported, name])))
  })`.trim()

it('every class of the built packages has the name that it is exported under', async () => {
  const files = ENTRIES.flatMap(({ file }) => ['.js', '.cjs'].map((extension) => file.replace(/\.d\.ts$/, extension)))
  const classes = JSON.parse((await execa(process.execPath, ['-e', PROGRAM, ...files])).stdout)
  expect(classes).toContainEqual(['HashSet', 'HashSet'])
  expect(classes.filter(([exported, name]) => exported !== name)).toEqual([])
})
