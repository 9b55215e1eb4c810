import {
  type Def,
  type FieldedDef,
  fieldsOf,
  jsonScalarParser,
  type MapDef,
  type Primitive,
  type RecordDef,
  tagsOf,
  type UnionDef,
  unknownDef,
  type Values,
  type Visitor,
  visit,
} from '@modelcast/core/kit'
import { type FromJsonOptions, safeFromJson } from '../read/from-json'
import type { Readable } from '../readable'
import { ArrayFrame, EntriesFrame, type FieldKey, FieldsFrame, type Keys, SetFrame } from './frames'
import { HIDDEN, type Holder, type Open, type Shape, SKIPPED } from './shape'
import { TaggedFrame } from './tagged'

/** The options of a call, and how strict the types at some place are. */
interface Scope {
  readonly options: FromJsonOptions | undefined
  /** What the call or a `.strict()` asked for, which holds in nested models too. */
  readonly forced: boolean | undefined
  readonly isStrict: boolean
  /** The keys of each model, for each scope that it has been met in. */
  readonly known: Map<FieldedDef, Map<boolean | undefined, Keys>>
}

/** A container makes the shapes of its parts on first use, since they may lead back to it. */
function once<T extends object>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

/** Parses one small value as it would be parsed in its place. An invalid one gives undefined. */
function parserOf(def: Def, scope: Scope): (value: unknown, source?: string) => unknown {
  const options = { ...scope.options, ...(scope.isStrict && { strict: true }), skipAsync: true }
  const parse = jsonScalarParser(def, options)
  return (value, source) =>
    source === undefined ? parse(value) : safeFromJson({ def } as Readable, source, options).data
}

function scalarShape(def: Def, scope: Scope): Shape {
  const parse = parserOf(def, scope)
  return { scalar: (holder, value, source) => holder.show(parse(value, source)) }
}

/** A shape whose scalars are read by an outer type, unless that would show something opaque. */
function readBy(def: Def, inner: Shape, scope: Scope): Shape {
  return inner.isOpaque ? inner : { ...inner, ...scalarShape(def, scope) }
}

const showText = (holder: Holder, start: string): void => holder.show(start)

function unknownShape(def: Def, scope: Scope): Shape {
  const shape: Shape = {
    ...scalarShape(def, scope),
    text: showText,
    object: (holder) => new EntriesFrame(holder, {}, String, shape),
    array: (holder) => new ArrayFrame(holder, () => shape),
  }
  return shape
}

function entriesShape(def: RecordDef | MapDef, scope: Scope): Shape {
  if (def.key && shapeOf(def.key, scope).isOpaque) return HIDDEN
  const value = once(() => shapeOf(def.value, scope))
  // A mapping of one entry reads a key by the very rules of the whole.
  const parseEntry = def.key && parserOf(Object.freeze({ ...def, value: unknownDef(), options: {} }), scope)
  function readKey(text: string): unknown {
    if (!parseEntry) return text
    const entry = parseEntry({ [text]: null }) as Values | Map<unknown, unknown> | undefined
    return (entry instanceof Map ? [...entry.keys()] : Object.keys(entry ?? {}))[0]
  }
  return { object: (holder) => new EntriesFrame(holder, def.kind === 'map' ? new Map() : {}, readKey, value()) }
}

function scopeInside({ config }: FieldedDef, scope: Scope): Scope {
  return { ...scope, isStrict: scope.forced ?? Boolean(config.strict) }
}

function addKey(keys: Keys, [key = '', ...rest]: readonly string[], field: FieldKey): void {
  const known = keys.get(key)
  const inside: Keys = known instanceof Map ? known : new Map()
  if (rest.length > 0) addKey(inside, rest, field)
  keys.set(key, rest.length > 0 ? inside : field)
}

function keysOf(def: FieldedDef, scope: Scope): Keys {
  const variants = scope.known.get(def) ?? new Map<boolean | undefined, Keys>()
  const known = variants.get(scope.forced)
  if (known) return known
  const keys: Keys = new Map()
  const emptyAsAbsent = Boolean(scope.options?.emptyAsAbsent || def.config.emptyAsAbsent)
  for (const { name, def: type, inputKeys, path } of fieldsOf(def).stored) {
    const shape = shapeOf(type, scopeInside(def, scope))
    const read = scope.options?.byAlias === false ? [name] : inputKeys
    for (const [index, key] of read.entries()) {
      const field = { name, shape, rank: read.length > 1 ? index : undefined, emptyAsAbsent }
      addKey(keys, path && key === path.join('.') ? path : [key], field)
    }
  }
  scope.known.set(def, variants.set(scope.forced, keys))
  return keys
}

/** A root model is its one value in JSON, and has it as the field `root`. */
function rootShape(def: FieldedDef, scope: Scope): Shape {
  const { scalar, text, object, array } = shapeOf(fieldsOf(def).parsed[0]?.def as Def, scopeInside(def, scope))
  const inRoot = (holder: Holder): Holder => ({ show: (root) => holder.show(root === undefined ? root : { root }) })
  return {
    scalar: scalar && ((holder, value, source) => scalar(inRoot(holder), value, source)),
    text: text && ((holder, start) => text(inRoot(holder), start)),
    object: object && ((holder) => object(inRoot(holder))),
    array: array && ((holder) => array(inRoot(holder))),
    isOpaque: true,
  }
}

function fieldsShape(def: FieldedDef, scope: Scope): Shape {
  if (def.config.prepare) return HIDDEN
  if (def.kind === 'model' && def.root) return rootShape(def, scope)
  const keys = once(() => keysOf(def, scope))
  return {
    object(holder) {
      const values = {}
      holder.show(values)
      return new FieldsFrame(values, keys())
    },
    // A dataclass takes an array too, which a union must not give to another member.
    array: def.kind === 'model' && def.style.readInput ? () => SKIPPED : undefined,
  }
}

function taggedShape(def: UnionDef, scope: Scope): Shape {
  const { name, fields, members, fallback } = tagsOf(def)
  if (fields.some((field) => field.path)) return HIDDEN
  const keys = new Set(scope.options?.byAlias === false ? [name] : fields.flatMap((field) => field.inputKeys))
  const shapes = new Map(def.members.map((member) => [member, shapeOf(member, scope)]))
  const tagTexts = new Set([...members.keys()].map(String))
  function memberFor(tag: unknown): Shape {
    // Whether "1" stands for the tag 1 depends on the mode, so it is not taken for an unknown one.
    const member = members.get(tag as Primitive) ?? (tagTexts.has(String(tag)) ? undefined : fallback)
    return (member && shapes.get(member)) ?? HIDDEN
  }
  return {
    object: (holder) => new TaggedFrame(holder, { keys, memberFor }),
    isOpaque: [...shapes.values()].some((shape) => shape.isOpaque),
  }
}

/** Without a tag, a container shows only where one member alone takes its sort. */
function unionShape(def: UnionDef, scope: Scope): Shape {
  const members = def.members.map((member) => shapeOf(member, scope))
  if (members.some((member) => member.isOpaque)) return HIDDEN
  const sole = ([open, ...others]: Open[]): Open | undefined => (others.length === 0 ? open : () => SKIPPED)
  const scalars = members.filter((member, index) => member.scalar && def.members[index]?.kind !== 'null')
  return {
    ...scalarShape(def, scope),
    text: scalars.length === 1 ? scalars[0]?.text : undefined,
    object: sole(members.flatMap((member) => member.object ?? [])),
    array: sole(members.flatMap((member) => member.array ?? [])),
  }
}

const hidden = (): Shape => HIDDEN
const inner = (def: { readonly inner: Def }, scope: Scope): Shape => shapeOf(def.inner, scope)

const SHAPES: Visitor<Shape, [Scope]> = {
  string(def, scope) {
    const { pattern, trim, case: recased } = def.options
    return { ...scalarShape(def, scope), text: pattern === undefined && !trim && !recased ? showText : undefined }
  },
  int: scalarShape,
  number: scalarShape,
  bigint: scalarShape,
  boolean: scalarShape,
  null: scalarShape,
  datetime: scalarShape,
  uuid: scalarShape,
  bytes: scalarShape,
  literal: scalarShape,
  enum: scalarShape,
  unknown: unknownShape,
  array(def, scope) {
    const item = once(() => shapeOf(def.item, scope))
    return { array: (holder) => new ArrayFrame(holder, item) }
  },
  set(def, scope) {
    const item = once(() => shapeOf(def.item, scope))
    return { array: (holder) => new SetFrame(holder, item()) }
  },
  tuple({ items, rest }, scope) {
    const shapes = once(() => [...items.map((item) => shapeOf(item, scope)), rest ? shapeOf(rest, scope) : HIDDEN])
    const shapeAt = (index: number): Shape => shapes()[Math.min(index, items.length)] as Shape
    return { array: (holder) => new ArrayFrame(holder, shapeAt) }
  },
  record: entriesShape,
  map: entriesShape,
  model: fieldsShape,
  object: fieldsShape,
  union: (def, scope) => (def.options.discriminator === undefined ? unionShape : taggedShape)(def, scope),
  lazy: (def, scope) => shapeOf(def.get(), scope),
  nullable(def, scope) {
    const shape = inner(def, scope)
    return {
      ...shape,
      scalar: (holder, value, source) => (value === null ? holder.show(null) : shape.scalar?.(holder, value, source)),
    }
  },
  check(def, scope) {
    const shape = inner(def, scope)
    return { ...readBy(def, shape, scope), ...(shape.isOpaque && { scalar: undefined }), text: undefined }
  },
  annotated(def, scope) {
    if (def.exclude || def.include) return HIDDEN
    return inner(def, def.strict && scope.forced !== false ? { ...scope, forced: true, isStrict: true } : scope)
  },
  optional: inner,
  default: inner,
  encode: inner,
  checkAsync: inner,
  catch: inner,
  // The text does not say what their value will be, or may not be shown.
  before: hidden,
  after: hidden,
  transform: hidden,
  custom: hidden,
  json: hidden,
  instanceOf: hidden,
  secret: hidden,
}

function shapeOf(def: Def, scope: Scope): Shape {
  return visit(def, SHAPES, scope)
}

/** How a type's values are shown while they arrive, under the options of `fromJson`. */
export function shapeFor(def: Def, options: FromJsonOptions | undefined): Shape {
  return shapeOf(def, { options, forced: options?.strict, isStrict: Boolean(options?.strict), known: new Map() })
}
