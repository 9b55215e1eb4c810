import { defOf, type Field, fieldsOf, formatPath, holdsSecrets } from '@modelcast/core/kit'
import { type AnyType, signature } from 'modelcast'
import type { Signature } from '../sandbox/protocol'
import { inspect } from './print/inspect'

/** The constructor of a type that is a class, with the keys that its fields are read from. */
export function signatureOf(name: string, type: AnyType): Signature | undefined {
  const def = defOf(type)
  if (typeof type !== 'function' || def.kind !== 'model') return undefined
  const positional = def.root ? ['root'] : (def.style.positional?.(def) ?? [])
  const { parameters, rest } = signature(type)
  return {
    name,
    rest,
    parameters: parameters.map(({ name, type, required, default: given }) => {
      const field = fieldsOf(def).byName.get(name) as Field
      const isHidden = typeof given === 'function' || holdsSecrets(field.def)
      return {
        name,
        type,
        required,
        keys: def.root ? [] : keysOf(field),
        isPositional: positional.includes(name),
        ...(given !== undefined && { default: isHidden ? '…' : inspect(given) }),
      }
    }),
  }
}

function keysOf({ path, inputKeys }: Field): string[] {
  return path ? [formatPath([...path]), ...inputKeys.slice(1)] : [...inputKeys]
}
