import type { Def, DefOfKind, FieldedDef, ModelDef, WrapperDef } from './def'

/** The properties of a def that hold other defs. */
type ChildKey<D> = { [Key in keyof D]-?: NonNullable<D[Key]> extends Def | readonly Def[] ? Key : never }[keyof D]

/** The kinds that hold other types, and not only as a modifier or a model does. */
type Holder = Exclude<
  {
    [Kind in Def['kind']]: [Exclude<ChildKey<DefOfKind<Kind>>, 'inner' | 'wire'>] extends [never] ? never : Kind
  }[Def['kind']],
  FieldedDef['kind']
>

/**
 * Where a def holds the types directly inside it. A model's fields and a lazy target are not among them, since those can
 * lead back to the def itself.
 */
const CHILD_KEYS: { readonly [Kind in Holder]: readonly ChildKey<DefOfKind<Kind>>[] } = {
  array: ['item'],
  set: ['item'],
  tuple: ['items', 'rest'],
  record: ['key', 'value'],
  map: ['key', 'value'],
  union: ['members'],
  json: ['content'],
  secret: ['content'],
  custom: ['from'],
  transform: ['inner', 'from'],
}

function childKeysOf(def: Def): readonly string[] {
  return CHILD_KEYS[def.kind as Holder] ?? (isWrapper(def) ? ['inner'] : [])
}

type Children = Readonly<Record<string, Def | readonly Def[] | undefined>>

/** Whether a def is one that a modifier put around another. */
export function isWrapper(def: Def): def is WrapperDef {
  return (def as Partial<WrapperDef>).inner !== undefined
}

/** Whether a def is a model or a `t.object`. */
export function hasFields(def: Def): def is FieldedDef {
  return def.kind === 'model' || def.kind === 'object'
}

/** The defs directly inside a def. */
export function childrenOf(def: Def): Def[] {
  // This runs for every field that is declared, and `flatMap` is slow.
  let children: Def[] = []
  for (const key of childKeysOf(def)) children = children.concat((def as unknown as Children)[key] ?? [])
  return children
}

/** A def with its children replaced, or the same def when none changed. */
export function mapChildren(def: Def, replace: (child: Def) => Def): Def {
  let result = def
  for (const key of childKeysOf(def)) {
    const old = (def as unknown as Children)[key]
    const before = [old ?? []].flat()
    const after = before.map(replace)
    if (after.some((child, index) => child !== before[index])) {
      result = { ...result, [key]: Array.isArray(old) ? after : after[0] }
    }
  }
  return Object.freeze(result)
}

/** A function for every kind of def. Adding a kind makes the compiler list each visitor that lacks it. */
export type Visitor<Result, Args extends unknown[] = []> = {
  readonly [Kind in Def['kind']]: (def: DefOfKind<Kind>, ...args: Args) => Result
}

/** Calls the visitor's function for a def's kind. */
export function visit<Result, Args extends unknown[]>(def: Def, visitor: Visitor<Result, Args>, ...args: Args): Result {
  // The compiler cannot see that the key and the argument narrow together.
  return (visitor[def.kind] as (def: Def, ...args: Args) => Result)(def, ...args)
}

/** Whether a def is a root model's. */
export function isRoot(def: Def): def is ModelDef & { readonly root: true } {
  return def.kind === 'model' && def.root
}

/** Whether a def is that of a `t.codec`. */
export function isCodec(def: Def): boolean {
  return def.kind === 'encode' && def.inner.kind === 'transform'
}
