import type { Path } from '@modelcast/core'
import { fieldsOf, formatPath, isObject, isSubclassed, quote, type TypedValue, type Values } from '@modelcast/core/kit'

/** A value on the way to one that cannot be hashed. */
interface Stop {
  readonly value: object
  readonly typed: TypedValue
}

/** Is thrown outwards through a value, and gathers what its message needs. A hash that succeeds pays for no path. */
export class Unhashable {
  /** From the outermost value to the one at fault. */
  readonly trail: Stop[] = []
  readonly #reason: 'mutable' | 'opaque' | 'own-equality'

  constructor(reason: 'mutable' | 'opaque' | 'own-equality') {
    this.#reason = reason
  }

  /** The error for the user, with the path and the fix. */
  explain(): TypeError {
    const { value, typed } = this.trail.at(-1) as Stop
    const outermost = (this.trail[0] as Stop).typed
    const path = pathAlong(this.trail)
    const place = formatPath([outermost.sort === 'model' ? outermost.def.name : 'value', ...path])
    const subject = path.length > 0 ? `${place}, ${describe(value, typed)}` : describe(value, typed)
    return new TypeError(`Cannot hash ${subject}: ${this.#advice(value, typed)}`)
  }

  #advice(value: object, { sort, def }: TypedValue): string {
    if (this.#reason === 'own-equality') {
      return 'its class defines [equalTo] but not [hashCode]. Give it a [hashCode]() method.'
    }
    if (this.#reason === 'opaque' || (['array', 'set', 'map'].includes(sort) && isSubclassed(value))) {
      return 'nothing says what its value is. Give its class a [hashCode]() method, or declare it with t.custom and pass that as the type.'
    }
    return sort === 'model'
      ? `it is not frozen. Declare ${def.name} with { frozen: true }, use freeze(value), or give the class a [hashCode]() method.`
      : 'it is not frozen. Use freeze(value).'
  }
}

function describe(value: object, { sort, def }: TypedValue): string {
  if (sort === 'model') return `an instance of ${def.name}`
  return sort === 'date' ? 'a Date' : sort === 'function' ? 'a function' : quote(value)
}

function pathAlong(trail: readonly Stop[]): Path {
  const path: Path = []
  for (const [index, holder] of trail.slice(0, -1).entries()) {
    // The keys inside a secret are secret too.
    const key = holder.typed.sort === 'secret' ? undefined : keyOf(holder, trail[index + 1]?.value)
    if (key === undefined) break
    path.push(key)
  }
  return path
}

/** Where a holder has a part. An entry of a set, or one whose key is an object, is found by its position. */
function keyOf({ value, typed: { sort, def } }: Stop, part: unknown): string | number | undefined {
  if (sort === 'array' || sort === 'set') return [...(value as unknown[])].indexOf(part)
  if (sort === 'map') {
    const entries = [...(value as Map<unknown, unknown>)]
    const position = entries.findIndex((entry) => entry.includes(part))
    const key = entries[position]?.[0]
    return isObject(key) ? position : typeof key === 'number' ? key : String(key)
  }
  const fields = sort === 'model' ? fieldsOf(def).stored.map(({ name }) => name) : []
  return [...fields, ...Object.keys(value)].find((key) => (value as Values)[key] === part)
}
