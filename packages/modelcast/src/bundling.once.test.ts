import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'

const LIBRARIES = ['decimal.js', 'punycode.js', 'temporal-polyfill']

/** The libraries that a program takes from the built packages. */
async function librariesOf(program) {
  const { metafile, warnings } = await build({
    stdin: { contents: program, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  expect(warnings).toEqual([])
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs)
  return LIBRARIES.filter((library) => files.some((file) => file.includes(`node_modules/${library}/`)))
}

describe('a bundle', () => {
  it.each([
    ['int', []],
    ['httpUrl', []],
    ['ip', []],
    ['paymentCard', []],
    ['cidr', []],
    ['file', []],
    ['instant', ['temporal-polyfill']],
    ['date', ['temporal-polyfill']],
    ['decimal', ['decimal.js']],
    ['email', ['punycode.js']],
  ])('with t.%s holds the libraries %o', async (builder, expected) => {
    const program = `
      import { Model, cardBrand, toJson } from 'modelcast'
      import * as t from 'modelcast/t'
      console.log(toJson(Model({ field: t.${builder}() }).parse({})), cardBrand)`
    expect(await librariesOf(program)).toEqual(expected)
  })
})
