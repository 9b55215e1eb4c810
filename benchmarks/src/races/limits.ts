// How long it takes to refuse an input that is far past one of the limits, with a heap of 512 MB.
import { equal, ok } from 'node:assert/strict'
import type { ParseResult, Type } from 'modelcast'
import { now } from '../harness/clock'
import type { Race } from '../harness/race'

type Api = typeof import('modelcast')

/** `prepare` builds the input, which is not timed, and gives the call that must end in an issue with this code. */
function limit(name: string, code: string, prepare: (api: Api) => () => ParseResult<unknown>): Race {
  const refused = async (): Promise<{ measure(): number }> => {
    const attempt = prepare(await import('modelcast'))
    return {
      measure() {
        const start = now()
        const { error } = attempt()
        const elapsed = now() - start
        equal(error?.issues[0]?.code, code)
        ok(error.message.length < 200_000)
        return elapsed
      },
    }
  }
  return {
    name: `limits/${name}`,
    unit: 'ms',
    target: 1000,
    maxRounds: 1,
    nodeFlags: ['--max-old-space-size=512'],
    contestants: { refused },
  }
}

function nestedArrays({ t }: Api): Type {
  const nested: Type = t.array(t.lazy(() => nested))
  return nested
}

export default [
  limit('nesting', 'recursion_loop', (api) => {
    const text = '['.repeat(1e6) + ']'.repeat(1e6)
    return () => api.safeFromJson(nestedArrays(api), text)
  }),
  limit('cycle', 'recursion_loop', (api) => {
    const cycle: unknown[] = []
    cycle.push(cycle, cycle)
    return () => nestedArrays(api).safeParse(cycle)
  }),
  limit('issues', 'int_parsing', ({ t }) => {
    const input = Array<string>(1e7).fill('a')
    return () => t.array(t.int()).safeParse(input)
  }),
  limit('digits', 'int_parsing_size', ({ t, safeFromJson }) => {
    const text = '9'.repeat(1e7)
    return () => safeFromJson(t.bigint(), text)
  }),
  limit(
    'exponent',
    'int_parsing_size',
    ({ t, safeFromJson }) =>
      () =>
        safeFromJson(t.bigint(), '1e999999999'),
  ),
  limit('json-bytes', 'json_too_large', ({ t, safeFromJson }) => {
    const bytes = new Uint8Array(2 ** 28 + 1)
    return () => safeFromJson(t.unknown(), bytes)
  }),
  // Too large only as UTF-8, so that it has to be measured.
  limit('json-text', 'json_too_large', ({ t, safeFromJson }) => {
    const text = `"${'é'.repeat(2 ** 27)}"`
    return () => safeFromJson(t.unknown(), text)
  }),
  limit('quoted-input', 'bool_parsing', ({ t }) => {
    const text = 'a\n'.repeat(5e7)
    return () => t.boolean().safeParse(text)
  }),
] satisfies Race[]
