import { gzipSync } from 'node:zlib'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'

const user = (t: string): string => `class User extends Model({
  id: ${t}int(), name: ${t}string(), signedUp: ${t}datetime(), tags: ${t}array(${t}string()),
}) {}
export const parse = (input) => User.parse(input)`

const zodUser = `const User = z.object({ id: z.int(), name: z.string(), signedUp: z.coerce.date(), tags: z.array(z.string()) })
export const parse = (input) => User.parse(input)`

/** A program with one four-field model, in each library. */
export const PROGRAMS = {
  mini: `import { Model, array, datetime, int, string } from 'modelcast/mini'\n${user('')}`,
  'mini-more': `import * as m from 'modelcast/mini'
m.use(m.extra)
class User extends m.rule(m.Model({
  id: m.union([m.int(), m.uuid()]), name: m.check(m.string(), (name) => name !== ''),
  signedUp: m.alias(m.datetime(), 'signedUp'), tags: m.withDefault(m.array(m.string()), []),
}, { extra: 'forbid' }), () => true) {}
export const parse = (input) => User.parse(input)`,
  core: `import { Model } from '@modelcast/core'\nimport * as t from '@modelcast/core/t'\n${user('t.')}`,
  default: `import { Model } from 'modelcast'\nimport * as t from 'modelcast/t'\n${user('t.')}`,
  'import-t': `import { Model, t } from 'modelcast'\n${user('t.')}`,
  zod: `import * as z from 'zod'\n${zodUser}`,
  'zod-mini': `import * as z from 'zod/mini'\n${zodUser}`,
  valibot: `import * as v from 'valibot'
const User = v.object({
  id: v.pipe(v.number(), v.integer()), name: v.string(), signedUp: v.pipe(v.string(), v.toDate()), tags: v.array(v.string()),
})
export const parse = (input) => v.parse(User, input)`,
}

/** Each bundler, as a function from a program to its minified bundle for browsers. */
export const BUNDLERS = {
  async esbuild(contents: string, resolveDir: string): Promise<string> {
    const stdin = { contents, resolveDir }
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    return outputFiles[0]?.text as string
  },
  async rollup(contents: string, resolveDir: string): Promise<string> {
    const input = `${resolveDir}/program.js`
    const program = {
      name: 'program',
      resolveId: (id: string) => (id === input ? id : null),
      load: (id: string) => (id === input ? contents : null),
    }
    const plugins = [program, nodeResolve({ browser: true, exportConditions: ['production'] })]
    const bundle = await rollup({ input, plugins, logLevel: 'silent' })
    const { output } = await bundle.generate({ format: 'esm' })
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code
  },
}

/** The kilobytes of a program's bundle, minified and gzipped, once it has shown that it works. */
export async function bundleSize(
  contents: string,
  resolveDir: string,
  bundler: keyof typeof BUNDLERS = 'esbuild',
): Promise<number> {
  const code = await BUNDLERS[bundler](contents, resolveDir)
  const { parse } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const { signedUp } = parse({ id: 1, name: 'a', signedUp: '2032-06-21T12:00:00Z', tags: [] })
  if (signedUp.getUTCFullYear() !== 2032) throw new Error('The bundle does not parse its input.')
  return gzipSync(code, { level: 9 }).length / 1000
}
