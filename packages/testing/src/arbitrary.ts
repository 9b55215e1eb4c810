import type { AnyType, Infer } from '@modelcast/core'
import { type Class, checkDef, defOf, unwrap } from '@modelcast/core/kit'
import type { Arbitrary } from 'fast-check'
import { GenerationError } from './generation-error'
import type { ArbitraryOptions } from './options'
import type { AnyOverride, Place } from './place'
import { valueMaker } from './values'

const DEFAULT_DEPTH = 3
// Each reference is followed by at least one container, and values may nest only so far.
const DEEPEST = 64
const OPTIONS = ['overrides', 'classes', 'context', 'maxDepth']

function checkOptions(options: ArbitraryOptions): void {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`arbitrary has no option "${unknown}". For a field, write { overrides: { ${unknown}: … } }.`)
  }
  const { maxDepth = 0 } = options
  if (!Number.isInteger(maxDepth) || maxDepth < 0 || maxDepth > DEEPEST) {
    throw new TypeError(`The option maxDepth must be a whole number from 0 to ${DEEPEST}.`)
  }
}

/**
 * A fast-check arbitrary of a type's valid values. They shrink, and stay valid as they do.
 *
 * @example
 * class User extends Model({ id: t.int() }) {}
 * fc.assert(fc.property(arbitrary(User), (user) => equals(fromJson(User, toJson(user)), user)))
 */
export function arbitrary<T extends AnyType | Class>(
  type: T,
  options?: ArbitraryOptions<NoInfer<T>>,
): Arbitrary<Infer<T>>
export function arbitrary(type: unknown, options: ArbitraryOptions = {}): Arbitrary<unknown> {
  const def = defOf(type)
  checkDef(def)
  checkOptions(options)
  const bare = unwrap(def)
  const top: Omit<Place, 'depth'> = {
    root: bare.kind === 'model' ? bare.name : `t.${bare.kind}`,
    path: [],
    overrides: undefined,
    classes: new Map(options.classes as Iterable<[Class<unknown>, AnyOverride]> | undefined),
    context: options.context,
  }
  const valuesOf = valueMaker()
  // Even the smallest value may need more references than were asked for.
  for (let depth = options.maxDepth ?? DEFAULT_DEPTH; depth <= DEEPEST; depth++) {
    const values = valuesOf(def, options.overrides as AnyOverride | undefined, { ...top, depth })
    if (values) return values
  }
  throw new GenerationError(
    `${top.root}: every value would hold another without end, or a t.never(). Make that field optional or nullable, or override it.`,
  )
}
