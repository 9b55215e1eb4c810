import { type Infer, type Path, Secret, ValidationError } from '@modelcast/core'
import {
  attempt,
  type Built,
  type Class,
  clone,
  type Def,
  defaultValue,
  defOf,
  entryDefs,
  type FieldedDef,
  fail,
  fieldsOf,
  instantiate,
  isRefusal,
  itemDef,
  MAX_DEPTH,
  type ModelDef,
  quote,
  recheck,
  secretContent,
  setOwn,
  type Values,
} from '@modelcast/core/kit'
import type { Readable } from '../readable'
import { type Contents, type Packed, type Part, VERSION } from './format'
import { holderOf } from './holder'
import { isNode } from './shape'

/** Options of `unpack`. */
export interface UnpackOptions {
  /** The models that the value may hold though the type does not name them: subclasses, and those in `t.unknown()`. */
  readonly classes?: readonly Class[] | undefined
  /** `false` trusts the value, and skips `validate`. */
  readonly validate?: boolean | undefined
  /** Given to checks and rules as `ctx.context`. */
  readonly context?: unknown
}

interface Unpacking extends UnpackOptions {
  readonly path: Path
}

/**
 * Builds again what `pack` was given, and validates it. No hook runs a second time. It throws a `ValidationError`.
 *
 * @example
 * class User extends Model({ id: t.int() }) {}
 * class Admin extends User.extend({ level: t.int() }) {}
 * const packed = pack(new Admin({ id: 7, level: 1 }))
 * unpack(User, packed, { classes: [Admin] }) instanceof Admin // true
 */
export function unpack<T extends Readable>(type: T, packed: Packed, options: UnpackOptions = {}): Infer<T> {
  const def = defOf(type)
  const run: Unpacking = { ...options, path: [] }
  if (typeof packed?.modelcast !== 'number') refuse(run, 'Expected what pack gives')
  if (packed.modelcast !== VERSION) {
    refuse(run, `This was packed in format ${packed.modelcast}, which needs a later release of modelcast`)
  }
  const value = restore(def, packed.value, run)
  if (options.validate !== false) recheck(def, value, { context: options.context })
  return value as Infer<T>
}

function refuse({ path }: Unpacking, message: string, code = 'pack_invalid'): never {
  throw new ValidationError([{ code, path: [...path], message, params: {} }])
}

function restoreAt(key: string | number, def: Def | undefined, part: Part, run: Unpacking): unknown {
  if (run.path.push(key) > MAX_DEPTH)
    refuse(run, `The value is nested more than ${MAX_DEPTH} levels deep`, 'recursion_loop')
  const value = restore(def, part, run)
  run.path.pop()
  return value
}

function restore(given: Def | undefined, node: Part, run: Unpacking, wrappers = 0): unknown {
  if (!Array.isArray(node)) return clone(undefined, node)
  if (!isNode(node) || wrappers > MAX_DEPTH) return refuse(run, 'The packed value is damaged here')
  const def = holderOf(given)
  const inner = (type: Def | undefined, part: Part): unknown => restore(type, part, run, wrappers + 1)
  if (def?.kind === 'union' && node[0] !== 'member') {
    return inner(
      def.members.find((member) => fits(member, node)),
      node,
    )
  }
  switch (node[0]) {
    case 'member': {
      // The members may have changed since, so the index is only a hint.
      const member = def?.kind === 'union' ? def.members[node[2]] : undefined
      return inner(member && fits(member, node[1]) ? member : def, node[1])
    }
    case 'array':
    case 'set': {
      const items = node[1].map((item, index) => restoreAt(index, itemDef(def, index), item, run))
      return node[0] === 'set' ? new Set(items) : items
    }
    case 'map': {
      const types = entryDefs(def)
      return new Map(
        node[1].map(([key, item], index) => [
          restoreAt(index, types.key, key, run),
          restoreAt(index, types.value, item, run),
        ]),
      )
    }
    case 'record':
      if (def?.kind === 'object') return restore(def, ['object', { fields: node[1], extras: [], unset: [] }], run)
      return Object.fromEntries(node[1].map(([key, item]) => [key, restoreAt(key, entryDefs(def).value, item, run)]))
    case 'object': {
      if (def?.kind !== 'object') return inner(def, ['record', [...node[1].fields, ...node[1].extras]])
      return instantiate(def, restoreContents(def, node[1], run))
    }
    case 'model': {
      const model = classFor(def, node[2], run)
      return instantiate(model, { ...restoreContents(model, node[1], run), isCopy: true })
    }
    case 'secret':
      return new Secret(inner(secretContent(def), node[1]))
    case 'custom': {
      if (def?.kind !== 'custom') return refuse(run, "A custom type's value was packed here, but the type has none")
      const ctx = { context: run.context, fail, strict: false, fromJson: false, digits: undefined, json: {} }
      const wire = inner(def.from, node[1])
      checkWire(def.from, wire, run)
      const value = attempt(def.decode, wire, ctx)
      return isRefusal(value) ? refuse(run, value.message, value.code) : value
    }
  }
}

/** `decode` may count on its input being of the type `from`. */
function checkWire(from: Def, wire: unknown, run: Unpacking): void {
  try {
    recheck(from, wire, { context: run.context })
  } catch (error) {
    if (error instanceof ValidationError) refuse(run, 'The packed value is not the wire form of its custom type')
    throw error
  }
}

/** Whether a union's member takes the sort of value that was packed. */
function fits(member: Def, part: Part): boolean {
  const def = holderOf(member) as Def
  if (!Array.isArray(part) || !isNode(part) || part[0] === 'member' || def.kind === 'unknown') return true
  if (def.kind === 'union') return def.members.some((nested) => fits(nested, part))
  if (part[0] === 'model') return def.kind === 'model' && def.name === part[2]
  return (
    def.kind === part[0] ||
    (def.kind === 'tuple' && part[0] === 'array') ||
    (def.kind === 'object' && part[0] === 'record')
  )
}

function classFor(declared: Def | undefined, name: string, run: Unpacking): ModelDef {
  if (declared?.kind === 'model' && declared.name === name) return declared
  const listed = run.classes?.map(defOf).find((def): def is ModelDef => def.kind === 'model' && def.name === name)
  return (
    listed ??
    refuse(
      run,
      `An instance of ${quote(name)} was packed here, which the type does not name. List its class in the option "classes"`,
    )
  )
}

function restoreContents(def: FieldedDef, { fields, extras, unset }: Contents, run: Unpacking): Built {
  const { stored, byName } = fieldsOf(def)
  const packed = new Map(fields)
  const values: Values = {}
  const defaults: Values = {}
  for (const field of stored) {
    const { name } = field
    const wasPacked = packed.has(name)
    const value = wasPacked ? restoreAt(name, field.def, packed.get(name), run) : field.default && defaultValue(field)
    if (value === undefined) continue
    values[name] = value
    if (!wasPacked || unset.includes(name)) defaults[name] = clone(field.def, value)
  }
  const prototype: object = def.kind === 'model' ? def.class.prototype : Object.prototype
  const misplaced =
    fields.find(([key]) => !byName.has(key)) ?? extras.find(([key]) => byName.has(key) || key in prototype)
  if (misplaced)
    refuse({ path: [...run.path, misplaced[0]] }, `${def.name} has no place for this key`, 'extra_forbidden')
  for (const [key, item] of extras) setOwn(values, key, restoreAt(key, fieldsOf(def).extras, item, run))
  const hasStrayExtras = extras.length > 0 && def.config.extra !== 'allow'
  return { values, defaults: Object.keys(defaults).length > 0 ? defaults : undefined, hasStrayExtras }
}
