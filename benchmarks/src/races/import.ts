import { deepEqual, match } from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Contestant, Race } from '../harness/race'
import { schemaOf } from '../libraries/schema'
import { order } from '../workloads/order'

type Load = (schema: object) => (input: unknown) => unknown

const LOADERS: Record<string, () => Promise<Load>> = {
  async modelcast() {
    const { fromJsonSchema } = await import('modelcast')
    return (schema) => fromJsonSchema(schema).parse
  },
  async ajv() {
    const [{ Ajv }, { default: addFormats }] = await Promise.all([import('ajv'), import('ajv-formats')])
    const ajv = addFormats(new Ajv({ validateSchema: false }))
    return (schema) => {
      const validate = ajv.compile(schema)
      // Or it would keep every schema that it has seen.
      ajv.removeSchema(schema)
      return (input) => (validate(input) ? input : undefined)
    }
  },
}

/** Parses the order by its JSON Schema, which is loaded once or for every input. */
function importing(loadsEachTime: boolean): Race['contestants'] {
  const contestant =
    (loader: () => Promise<Load>): Contestant =>
    async () => {
      const [load, { shape, texts }] = [await loader(), order()]
      const schema = schemaOf(shape)
      const inputs = texts.map((text): unknown => JSON.parse(text))
      const inputAt = (turn: number): unknown => inputs[turn % inputs.length]
      const parse = load(schema)
      return {
        run: loadsEachTime ? (turn) => load(schema)(inputAt(turn)) : (turn) => parse(inputAt(turn)),
        check: (result, turn) => deepEqual(result, inputAt(turn)),
      }
    }
  return Object.fromEntries(Object.entries(LOADERS).map(([name, loader]) => [name, contestant(loader)]))
}

// From dist/races, where this file is built to.
const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
const TOOLS = join(ROOT, 'node_modules/.cache/github-openapi')
const PROGRAMS = {
  modelcast: [join(ROOT, 'packages/cli/bin/modelcast.js'), 'generate'],
  'openapi-typescript': [join(TOOLS, 'node_modules/openapi-typescript/bin/cli.js')],
} as const
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

/** Runs a generator on GitHub's document. That unpacks to 400 MB, so it is installed only for these races. */
function generating(program: keyof typeof PROGRAMS, figure: 'ms' | 'MB'): Contestant {
  return async () => {
    const { execa, execaNode } = await import('execa')
    if (!existsSync(PROGRAMS['openapi-typescript'][0])) {
      const packages = ['@octokit/openapi@24.0.0', 'openapi-typescript@7.13.0']
      await execa`npm install --prefix ${TOOLS} --ignore-scripts ${packages}`
    }
    const document = join(TOOLS, 'node_modules/@octokit/openapi/generated/api.github.com.json')
    const out = join(TOOLS, `${program}.ts`)
    return {
      async measure() {
        const run = execaNode({ nodeOptions: ['--import', PRINT_PEAK], ipc: false })
        const { durationMs, stderr } = await run`${PROGRAMS[program]} ${document} -o ${out}`
        match(readFileSync(out, 'utf8'), /class PullRequestSimple |"pull-request-simple": /)
        return figure === 'ms' ? durationMs : Number(stderr.split('\n').at(-1)) / 1000
      },
    }
  }
}

export default [
  { name: 'import/parse', target: 1, contestants: importing(false) },
  { name: 'import/load', target: 0.2, contestants: importing(true) },
  {
    name: 'generate/time',
    unit: 'ms',
    target: 1,
    maxRounds: 2,
    isOnRequest: true,
    contestants: {
      modelcast: generating('modelcast', 'ms'),
      'openapi-typescript': generating('openapi-typescript', 'ms'),
    },
  },
  {
    name: 'generate/memory',
    unit: 'MB',
    target: 1000,
    maxRounds: 1,
    isOnRequest: true,
    contestants: { modelcast: generating('modelcast', 'MB') },
  },
] satisfies Race[]
