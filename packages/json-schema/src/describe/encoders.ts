import { Secret } from '@modelcast/core'
import {
  type CustomDef,
  type Def,
  type Encoding,
  encodingFor,
  isObject,
  type Scope,
  standInOf,
} from '@modelcast/core/kit'
import { anyOf, type JsonSchema } from '../schema'
import { knowing, type Site } from './site'

const PRIMITIVES = ['', 0, 0n, false]

/** Something that the writer would look up as it does the values of a class. */
function standInFor(prototype: object): unknown {
  return PRIMITIVES.find((value) => Object.getPrototypeOf(value) === prototype) ?? standInOf(prototype)
}

function encodedClasses({ encoders }: Scope): object[] {
  return encoders.flatMap(({ list }) => list.map((encoder) => encoder.target()))
}

/** A custom type names no class, so its `is` is asked about each class that has an encoder. */
function customStandIns(def: CustomDef, scope: Scope): unknown[] {
  const claimed = encodedClasses(scope)
    .map(standInFor)
    .filter((standIn) => {
      try {
        return def.is(standIn)
      } catch {
        // It read something that only a real instance has, so it got past the class.
        return true
      }
    })
  return claimed.length > 0 ? claimed : [{}]
}

/** A stand-in for each class that a type's values may have, as far as the encoders tell classes apart. */
function standInsFor(def: Def, scope: Scope): readonly unknown[] {
  switch (def.kind) {
    case 'literal':
    case 'enum':
      return def.values
    case 'custom':
      return customStandIns(def, scope)
    case 'model':
    case 'instanceOf': {
      const { prototype } = def.class
      const subclasses = encodedClasses(scope).filter((other) => Object.prototype.isPrototypeOf.call(prototype, other))
      return [prototype, ...subclasses].map(standInFor)
    }
    default: {
      const type = CLASSES[def.kind]
      return type ? [standInFor(type.prototype)] : []
    }
  }
}

const CLASSES: Partial<Record<Def['kind'], { readonly prototype: object }>> = {
  string: String,
  uuid: String,
  int: Number,
  number: Number,
  bigint: BigInt,
  boolean: Boolean,
  datetime: Date,
  bytes: Uint8Array,
  array: Array,
  tuple: Array,
  set: Set,
  map: Map,
  record: Object,
  object: Object,
  secret: Secret,
}

/** The encoders that a type's values can meet at a site. Undefined stands for values that meet none. */
function encodingsAt(def: Def, { mode, scope, here }: Site): (Encoding | undefined)[] {
  if (mode === 'input' || scope.encoders.length === 0 || (here.isTop && def.kind === 'model')) return []
  const found = standInsFor(def, scope).map((standIn) => {
    const encoding = here.madeBy && !isObject(standIn) ? undefined : encodingFor(standIn, scope)
    return encoding === here.madeBy ? undefined : encoding
  })
  return [...new Set(found)]
}

/** Whether an encoder may write some of a type's values. */
export function hasEncoder(def: Def, site: Site): boolean {
  return encodingsAt(def, site).some(Boolean)
}

/** The schema of what an encoder or an `.encode` returns. Without a declared type, that may be anything. */
export function wireSchema(encoding: Encoding, site: Site): JsonSchema {
  return encoding.wire ? site.job.describe(encoding.wire, knowing(site, { madeBy: encoding })) : {}
}

/** The schema of a type's values, each as its encoder writes it, or else in the `builtIn` form. */
export function withEncoders(def: Def, site: Site, builtIn: () => JsonSchema): JsonSchema {
  const encodings = encodingsAt(def, site)
  const inside = knowing(site, { isTop: false })
  return encodings.some(Boolean)
    ? anyOf(encodings.map((one) => (one ? wireSchema(one, inside) : builtIn())))
    : builtIn()
}

/** A scope without the levels that can never be asked, so that recursion comes back to a scope that it has seen. */
export function pruned(scope: Scope): Scope {
  const encoders = scope.encoders.filter(({ list }, index, all) =>
    list.some((encoder) => !all.slice(0, index).some((nearer) => nearer.find(encoder.target()))),
  )
  return { ...scope, encoders }
}
