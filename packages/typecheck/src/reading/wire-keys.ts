import { type Alias, type Config, t } from '@modelcast/core'
import { type FieldedDef, fieldsOf, isPlain } from '@modelcast/core/kit'
import { type Compiler, cached } from '../compiler/compiler'
import { alternativesOf, propertyType } from '../compiler/types'
import { constantOfType, isKnown, UNKNOWN } from './constants'
import { attempt } from './refusal'
import type { Field, Shape } from './shape'

/** A field's names on the wire. */
export interface WireKeys {
  readonly inputKeys: readonly [string, ...string[]]
  readonly outputKey: string
  /** Where it is in nested objects, if its alias is a path. Its keys are then that path with dots. */
  readonly path?: readonly string[] | undefined
}

/** A field's own alias, or `UNKNOWN`. Its type has it even when it is inherited or its source is gone. */
export function aliasOf(c: Compiler, field: Field): Alias | undefined | typeof UNKNOWN {
  const type = propertyType(c, field.type, '~alias')
  const alias = type ? constantOfType(c, type) : UNKNOWN
  return isKnown(alias) ? (alias as Alias | undefined) : UNKNOWN
}

/** Whether a field's modifiers give it a flag. */
export function hasFlag(c: Compiler, field: Field, flag: 'optional' | 'default' | 'catch' | 'excluded'): boolean {
  const flags = propertyType(c, field.type, '~flags')
  return flags !== undefined && alternativesOf(c, flags).some((one) => constantOfType(c, one) === flag)
}

/** The keys that core would give a field, if all that decides them is known. */
export const wireKeysOf: (c: Compiler, field: Field) => WireKeys | undefined = cached((c, field) => {
  const alias = aliasOf(c, field)
  const isComplete = typeof alias === 'string' || (isPlain(alias) && ('path' in alias || (alias.input && alias.output)))
  const config = {
    aliasGenerator: isComplete ? undefined : field.shape.setting('aliasGenerator'),
    populateByName: field.shape.setting('populateByName'),
  }
  if (alias === UNKNOWN || !isKnown(config)) return undefined
  if (alias === undefined && !config.aliasGenerator) return { inputKeys: [field.name], outputKey: field.name }
  const type = alias === undefined ? t.unknown() : t.unknown().alias(alias)
  return attempt(() => fieldsOf(t.object({ [field.name]: type }, config as Config).def as FieldedDef).parsed[0]).value
})

/** The keys of an input that lead to a field. */
export function keysLeadingTo({ inputKeys, path }: WireKeys): readonly string[] {
  return [...inputKeys, ...(path?.slice(0, 1) ?? [])]
}

/** The field that has this key on the wire, either way, or whose path starts with it. */
export function fieldAliased(c: Compiler, shape: Shape, key: string): Field | undefined {
  return [...shape.fields.values()].find((field) => {
    const keys = wireKeysOf(c, field)
    return keys && (keys.outputKey === key || keysLeadingTo(keys).includes(key))
  })
}
