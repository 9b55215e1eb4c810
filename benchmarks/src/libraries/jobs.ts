import { deepStrictEqual, equal, ok, throws } from 'node:assert/strict'
import type { Race, Timed } from '../harness/race'
import type { Workload } from '../workloads/order'
import { expectedValue, type Shape } from '../workloads/shape'
import { LIBRARIES, type LibraryName } from './index'
import type { Library } from './library'

/** Sets up one kind of work for a library. */
export type Job = (library: Library, workloads: readonly Workload[]) => Timed

/** Contestants that each do a job: modelcast, then these peers. */
export function contestants(
  job: Job,
  load: () => Workload | Workload[] | Promise<Workload[]>,
  peers: readonly LibraryName[],
): Race['contestants'] {
  const setUp = (name: LibraryName) => async (): Promise<Timed> => job(await LIBRARIES[name](), [await load()].flat())
  return Object.fromEntries((['modelcast', ...peers] as const).map((name) => [name, setUp(name)]))
}

/** One call that a job makes in turn. */
interface Call<Input> {
  readonly act: (input: Input) => unknown
  readonly input: Input
  readonly shape: Shape
  readonly text: string
}

/** Makes a job that takes turns among all the texts of all the workloads. */
function job<Input>(
  prepare: (library: Library, shape: Shape) => { act(input: Input): unknown; inputFor(text: string): Input },
  check: (library: Library, result: unknown, shape: Shape, text: string) => void,
): Job {
  return (library, workloads) => {
    const calls = workloads.flatMap(({ shape, texts }): Call<Input>[] => {
      const { act, inputFor } = prepare(library, shape)
      return texts.map((text) => ({ act, input: inputFor(text), shape, text }))
    })
    for (const { act, input, shape, text } of calls) check(library, act(input), shape, text)
    // A count of its own, as the division in `turn % length` is slow beside a small parse.
    let index = 0
    const current = (): Call<Input> => calls[index] as Call<Input>
    return {
      run() {
        index = index + 1 < calls.length ? index + 1 : 0
        const { act, input } = current()
        return act(input)
      },
      check: (result) => check(library, result, current().shape, current().text),
      ...(calls.length >= 50 && { warmUpMs: workloads.length >= 50 ? 5000 : 2000 }),
    }
  }
}

function checkParsed(library: Library, result: unknown, shape: Shape, text: string): void {
  const plain = library.plain?.(result) ?? result
  const tidy = library.isUntidy ? expectedValue(shape, plain) : withoutUndefined(plain)
  deepStrictEqual(tidy, expectedValue(shape, JSON.parse(text)))
}

/** A library may set an absent field to undefined. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined)
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, part]) => (part === undefined ? [] : [[key, withoutUndefined(part)]])),
  )
}

/** From an object to a parsed value. */
export const parsing: Job = job<unknown>((library, shape) => {
  const act = library.parser(shape)
  throws(() => act({}), 'It must refuse an empty object')
  return { act, inputFor: JSON.parse }
}, checkParsed)

/** From JSON text to a parsed value. */
export const reading: Job = job<string>((library, shape) => {
  const parse = library.parser(shape)
  // As it comes from a socket or a file: in one piece, which a text that was just written is not.
  return {
    act: library.reader?.(shape) ?? ((text) => parse(JSON.parse(text))),
    inputFor: (text) => Buffer.from(text).toString(),
  }
}, checkParsed)

/** From a parsed value to JSON text in one piece. */
export const writing: Job = job<never>(
  (library, shape) => {
    const parse = library.isUntidy ? (input: unknown) => expectedValue(shape, input) : library.parser(shape)
    const write = library.writer?.(shape) as (value: never) => string
    const act = (value: never): string => {
      const text = write(value)
      return Buffer.byteLength(text) > 0 ? text : ''
    }
    return { act, inputFor: (text) => parse(JSON.parse(text)) as never }
  },
  // A library may put the keys in another order.
  (_, result, shape, text) => {
    const expected = JSON.stringify(expectedValue(shape, JSON.parse(text)))
    deepStrictEqual([JSON.parse(result as string), (result as string).length], [JSON.parse(expected), expected.length])
  },
)

/** From an object with three faults to their messages. */
export const complaining: Job = job<unknown>(
  (library, shape) => ({ act: library.messages?.(shape) as (input: unknown) => string[], inputFor: JSON.parse }),
  (_, result) => {
    equal((result as string[]).length, 3)
    ok((result as string[]).every((message) => message.length > 0))
  },
)

/** Declares a shape's types anew, and parses once. */
export function defining(shapeFor: () => Shape): Job {
  return (library, [workload]) => {
    const text = workload?.texts[0] as string
    const input: unknown = JSON.parse(text)
    return {
      run: () => library.parser(shapeFor())(input),
      check: (result) => checkParsed(library, result, shapeFor(), text),
      warmUpMs: 1200,
      // Classes outlive the young generation, whose collections then take some 40 ms each. A batch must hold several.
      batchMs: 400,
    }
  }
}
