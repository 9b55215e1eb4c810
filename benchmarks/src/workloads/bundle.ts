import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const USER = `class User extends Model({
  id: t.int(), name: t.string(), signedUp: t.datetime(), tags: t.array(t.string()),
}) {}
export const parse = (input) => User.parse(input)`

/** A program with one four-field model, in each library. */
export const PROGRAMS = {
  '@modelcast/core': `import { Model } from '@modelcast/core'\nimport * as t from '@modelcast/core/t'\n${USER}`,
  modelcast: `import { Model } from 'modelcast'\nimport * as t from 'modelcast/t'\n${USER}`,
  zod: `import * as z from 'zod'
const User = z.object({ id: z.int(), name: z.string(), signedUp: z.coerce.date(), tags: z.array(z.string()) })
export const parse = (input) => User.parse(input)`,
  valibot: `import * as v from 'valibot'
const User = v.object({
  id: v.pipe(v.number(), v.integer()), name: v.string(), signedUp: v.pipe(v.string(), v.toDate()), tags: v.array(v.string()),
})
export const parse = (input) => v.parse(User, input)`,
}

/** The kilobytes of a program's bundle, minified and gzipped, once it has shown that it works. */
export async function bundleSize(contents: string, resolveDir: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const code = outputFiles[0]?.text as string
  const { parse } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const { signedUp } = parse({ id: 1, name: 'a', signedUp: '2032-06-21T12:00:00Z', tags: [] })
  if (signedUp.getUTCFullYear() !== 2032) throw new Error('The bundle does not parse its input.')
  return gzipSync(code, { level: 9 }).length / 1000
}
