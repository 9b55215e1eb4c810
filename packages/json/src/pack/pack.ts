import { type AnyType, type Path, type Secret, SerializationError } from '@modelcast/core'
import {
  attempt,
  type Def,
  defOf,
  entryDefs,
  extraKeys,
  type FieldedDef,
  fail,
  fieldsOf,
  isObject,
  isRefusal,
  isSet,
  itemDef,
  MAX_DEPTH,
  type MemberSearch,
  memberFor,
  propertyDef,
  quote,
  secretContent,
  typedValueOf,
  type Values,
} from '@modelcast/core/kit'
import { type Contents, type Node, type Packed, type Part, VERSION } from './format'
import { holderOf } from './holder'

/** Options of `pack`. */
export interface PackOptions {
  /** The type of a value that is not a model. */
  readonly type?: AnyType | undefined
}

/**
 * A form of a value that survives `postMessage` and `structuredClone`, and from which `unpack` builds it again.
 * It holds secrets and excluded fields in the clear, so it is for a program's own workers and stores.
 *
 * @example
 * class Job extends Model({ token: t.secret() }) {}
 * const message = structuredClone(pack(new Job({ token: 'abc' })))
 * unpack(Job, message).token.reveal() // 'abc'
 */
export function pack(value: unknown, options?: PackOptions): Packed {
  return { modelcast: VERSION, value: packValue(options?.type && defOf(options.type), value, { path: [] }, 0) }
}

/** A `pack` in progress. */
interface Packing extends MemberSearch {
  readonly path: Path
}

function packValue(given: Def | undefined, value: unknown, packing: Packing, depth: number): Part {
  const { path } = packing
  if (typeof value === 'function' || typeof value === 'symbol') throw cannotPack(`a ${typeof value}`, path)
  if (!isObject(value)) return value
  const declared = holderOf(given)
  if (declared?.kind === 'union') {
    const member = memberFor(declared, value, packing)
    const packed = packValue(member, value, packing, depth)
    return member ? (['member', packed, declared.members.indexOf(member)] satisfies Node) : packed
  }

  function part(key: string | number, type: Def | undefined, item: unknown): Part {
    if (depth >= MAX_DEPTH) {
      throw new SerializationError(`the value refers to itself, or is nested more than ${MAX_DEPTH} levels deep.`, path)
    }
    path.push(key)
    const packed = packValue(type, item, packing, depth + 1)
    path.pop()
    return packed
  }
  const { sort, def } = typedValueOf(declared, value)
  const entry = (key: string): [string, Part] => [key, part(key, propertyDef(def, key), (value as Values)[key])]

  function contentsOf(fielded: FieldedDef, instance: object): Contents {
    const present = fieldsOf(fielded).stored.filter(({ name }) => (instance as Values)[name] !== undefined)
    return {
      fields: present.map(({ name }) => entry(name)),
      extras: extraKeys(fielded, instance).map(entry),
      unset: present.filter((field) => !isSet(instance, field)).map(({ name }) => name),
    }
  }

  switch (sort) {
    case 'model':
      return ['model', contentsOf(def, value), def.name] satisfies Node
    case 'plain':
      return (
        def?.kind === 'object' ? ['object', contentsOf(def, value)] : ['record', Object.keys(value).map(entry)]
      ) satisfies Node
    case 'array':
    case 'set':
      return [
        sort,
        Array.from(value as unknown[], (item, index) => part(index, itemDef(def, index), item)),
      ] satisfies Node
    case 'map': {
      const types = entryDefs(def)
      const entries = Array.from(value as Map<unknown, unknown>, ([key, item], index): [Part, Part] => [
        part(index, types.key, key),
        part(index, types.value, item),
      ])
      return ['map', entries] satisfies Node
    }
    case 'secret':
      return [
        'secret',
        packValue(secretContent(def), (value as Secret<unknown>).reveal(), packing, depth),
      ] satisfies Node
    case 'custom': {
      const wire = attempt(def.encode, value, { context: undefined, json: {}, fail })
      if (isRefusal(wire)) throw new SerializationError(wire.message, path)
      return ['custom', packValue(def.from, wire, packing, depth)] satisfies Node
    }
    case 'date':
      return new Date((value as Date).getTime())
    // A copy, as a clone of a view would carry the whole buffer, and a Buffer's is shared with strangers.
    case 'bytes':
      return new Uint8Array(value as Uint8Array)
    default:
      if (survivesCloning(value)) return value
      throw cannotPack(quote(value), path)
  }
}

function survivesCloning(value: object): boolean {
  return (
    ArrayBuffer.isView(value) ||
    /^\[object (ArrayBuffer|RegExp|Blob|File)]$/.test(Object.prototype.toString.call(value))
  )
}

function cannotPack(what: string, path: Path): SerializationError {
  return new SerializationError(`${what} would not come back as it is. Declare its field with t.custom.`, path)
}
