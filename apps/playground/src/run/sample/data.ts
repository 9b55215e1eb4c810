import {
  type Def,
  type FieldedDef,
  fieldsOf,
  formatPath,
  hasFields,
  isWrapper,
  reaches,
  setOwn,
  typeFor,
  type Values,
} from '@modelcast/core/kit'
import { nat, sample } from 'fast-check'
import { type AnyType, type Path, safeFromJson, toJsonValue } from 'modelcast'
import { arbitraryScalars, scalarsFor } from './scalars'

/** How often a container is made again, to please its checks and rules. */
const TRIES = 40
/** Past this many values, or this deep, only what is required is made. */
const ROOM = 60
const SHALLOW = 4
const DEEPEST = 40

/** No valid data was found. The message says where, and what to do. */
export class NoSample extends Error {
  override name = 'NoSample'
}

/**
 * Makes up JSON data that a type accepts. Test data seeks out extremes, which is not what someone who is looking at a
 * type wants. So each part is offered plain values first, and the type's own parser picks one.
 */
export function dataFor(root: Def, seed: number): unknown {
  const random = sample(nat(), { seed, numRuns: 1009, unbiased: true })
  let picked = 0
  let made = 0
  const pick = (limit: number): number => (random[picked++ % random.length] as number) % limit
  const hasRoom = (path: Path): boolean => made < ROOM && path.length < SHALLOW

  function valueFor(def: Def, path: Path): unknown {
    if (path.length > DEEPEST) throw new NoSample('The type holds itself without end. Make that field optional.')
    const before = made
    let refusal = 'nothing fits'
    for (const candidate of candidatesFor(def, path)) {
      const problem = problemWith(def, candidate)
      made = problem === undefined ? made + 1 : before
      if (problem === undefined) return candidate
      refusal = problem
    }
    throw noSample(def, path, refusal)
  }

  function* candidatesFor(declared: Def, path: Path): Generator<unknown> {
    const layers = layersOf(declared)
    const def = layers.at(-1) as Def
    const isNullable = layers.some(({ kind }) => kind === 'nullable')
    for (const layer of layers) if (layer.kind === 'annotated') yield* examplesOf(layer, layer.meta?.examples)
    if (isNullable && !hasRoom(path)) yield null
    const make = makerOf(def, path)
    if (make) {
      try {
        for (let tries = 0; tries < TRIES; tries++) yield make(tries)
      } catch (error) {
        if (!isNullable || !(error instanceof NoSample)) throw error
      }
    } else {
      const key = path.filter((step) => typeof step === 'string').at(-1) ?? ''
      yield* scalarsFor(def, key, pick)
      yield* arbitraryScalars(declared, pick(2 ** 30))
    }
    if (isNullable) yield null
  }

  /** For a type with parts, a function that makes one candidate. Later tries vary the shape too. */
  function makerOf(def: Def, path: Path): ((tries: number) => unknown) | undefined {
    switch (def.kind) {
      case 'model':
      case 'object':
        return (tries) => fieldsFor(def, path, tries)
      case 'array':
      case 'set':
        return (tries) => several(def.options, path, tries, (index) => valueFor(def.item, [...path, index]))
      case 'record':
      case 'map':
        return (tries) =>
          Object.fromEntries(
            several(def.options, path, tries, (index) => [
              def.key ? valueFor(def.key, [...path, 'key']) : `key${index + 1}`,
              valueFor(def.value, [...path, index]),
            ]),
          )
      case 'tuple':
        return () => def.items.map((item, index) => valueFor(item, [...path, index]))
      case 'json':
        return () => JSON.stringify(valueFor(def.content, path))
      case 'union':
        return () => memberFor(def.members, path)
      case 'custom':
        return isContainer(def.from) ? () => valueFor(def.from, path) : undefined
      default:
        return undefined
    }
  }

  function fieldsFor(def: FieldedDef, path: Path, tries: number): unknown {
    const { parsed } = fieldsOf(def)
    if (def.kind === 'model' && def.root) return valueFor(parsed[0]?.def as Def, path)
    const data: Values = {}
    for (const field of parsed) {
      const isRequired = field.presence === 'required'
      if (!isRequired && (!hasRoom(path) || (tries > 0 && pick(2) === 0))) continue
      const make = (): unknown => valueFor(field.def, [...path, field.name])
      for (const value of isRequired ? [make()] : unlessNone(make)) put(data, field.path ?? [field.inputKeys[0]], value)
    }
    return data
  }

  function several<T>(limits: Lengths, path: Path, tries: number, make: (index: number) => T): T[] {
    const { minLength = 0, maxLength = Infinity } = limits
    const wanted = hasRoom(path) ? (tries < 4 ? (path.length < 2 ? 2 : 1) : pick(4)) : tries % 2
    return Array.from({ length: Math.min(Math.max(wanted, minLength), maxLength) }).flatMap((_, index) =>
      index < minLength ? [make(index)] : unlessNone(() => make(index)),
    )
  }

  function memberFor(members: readonly Def[], path: Path): unknown {
    const start = pick(members.length)
    const isLast = (member: Def): number => Number(hasRoom(path) ? member.kind === 'null' : isRecursive(member))
    const inOrder = [...members.slice(start), ...members.slice(0, start)].sort((a, b) => isLast(a) - isLast(b))
    for (const member of inOrder.slice(0, -1))
      for (const value of unlessNone(() => valueFor(member, path))) return value
    return valueFor(inOrder.at(-1) as Def, path)
  }

  return valueFor(root, [])
}

interface Lengths {
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
}

const isContainer = (def: Def): boolean => hasFields(def) || ['array', 'tuple', 'record'].includes(def.kind)
const isRecursive = (def: Def): boolean => reaches(def, ({ kind }) => kind === 'lazy')

/** A def, and each def inside it that reads the same input. */
function layersOf(def: Def): Def[] {
  if (def.kind === 'transform') return [def, ...layersOf(def.from)]
  if (def.kind === 'secret') return [def, ...layersOf(def.content)]
  if (def.kind === 'lazy') return [def, ...layersOf(def.get())]
  return isWrapper(def) ? [def, ...layersOf(def.inner)] : [def]
}

/** An example may be JSON, or a value of the type. */
function examplesOf(def: Def, examples: readonly unknown[] = []): unknown[] {
  return examples.flatMap((example) => {
    try {
      return [toJsonValue(example, { revealSecrets: true }), toJsonValue(example, { type: typeFor(def) as AnyType })]
    } catch {
      return [example]
    }
  })
}

function problemWith(def: Def, candidate: unknown): string | undefined {
  try {
    return safeFromJson(typeFor(def) as AnyType, JSON.stringify(candidate), { skipAsync: true }).issues?.[0]?.message
  } catch (error) {
    // A hook may be written for one form of text, and throw at any other.
    return String(error)
  }
}

function unlessNone<T>(make: () => T): T[] {
  try {
    return [make()]
  } catch (error) {
    if (error instanceof NoSample) return []
    throw error
  }
}

function put(data: Values, [key = '', ...rest]: readonly string[], value: unknown): void {
  if (rest.length === 0 || !Object.hasOwn(data, key)) setOwn(data, key, rest.length === 0 ? value : {})
  if (rest.length > 0) put(data[key] as Values, rest, value)
}

function noSample(def: Def, path: Path, refusal: string): NoSample {
  const place = formatPath(path) || 'The type'
  const bare = layersOf(def).at(-1) as Def
  const held = bare.kind === 'custom' ? bare.from : bare
  if (held.kind === 'instanceOf') {
    return new NoSample(
      `${place} takes a ${held.class.name}, which text cannot hold. Make it optional, or parse it in the code.`,
    )
  }
  const advice = hasFields(bare) ? 'Give the fields that its rules read' : 'Give it'
  return new NoSample(
    `${place} refused each value that was tried (${refusal}). ${advice} a valid example, as in .meta({ examples: ['…'] }).`,
  )
}
