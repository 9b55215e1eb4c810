import { defOf } from '../declare/def-of'
import { classify } from '../def/classify'
import type { Class } from '../def/def'
import { INSPECT } from '../def/symbols'
import { quote } from '../issues/quote'
import { holdsSecrets } from '../issues/redact'
import { defaultValue } from '../kinds/modifiers/defaults'
import { type Field, fieldsOf } from '../kinds/object/fields'
import { keyText, typeText } from './type-text'

/** One field that a constructor takes. */
export interface Parameter {
  readonly name: string
  /** The key that `parse` reads it from, where that is not its name. */
  readonly alias: string | undefined
  /** Its type, as TypeScript would write it. */
  readonly type: string
  readonly required: boolean
  /** Its default, or the function that makes it. */
  readonly default: unknown
}

/** What a constructor takes. As text, it is the constructor as it would be written. */
export interface Signature {
  readonly parameters: readonly Parameter[]
  /** Whether other keys are kept too. */
  readonly rest: boolean
  toString(): string
}

/**
 * Describes the constructor of a model class.
 *
 * @example
 * String(signature(User)) // 'new User({ id: number, name?: string })'
 */
export function signature(type: Class): Signature {
  const def = defOf(type)
  if (def.kind !== 'model') throw new TypeError('signature takes a model class.')
  const { parsed, byName } = fieldsOf(def)
  const positional = (def.root ? ['root'] : (def.style.positional?.(def) ?? [])).map(
    (name) => byName.get(name) as Field,
  )
  const named = parsed.filter((field) => !positional.includes(field))
  const rest = def.config.extra === 'allow'

  const keyed = [...named.map(parameterText), ...(rest ? ['...rest'] : [])]
  const last = keyed.length > 0 ? [`{ ${keyed.join(', ')} }`] : []
  const text = { value: () => `new ${def.name}(${[...positional.map(parameterText), ...last].join(', ')})` }
  return Object.defineProperties(
    { parameters: [...positional, ...named].map(parameterOf), rest },
    { toString: text, [INSPECT]: text },
  )
}

function parameterOf(field: Field): Parameter {
  const given = field.default?.default
  return {
    name: field.name,
    alias: field.inputKeys[0] === field.name ? undefined : field.inputKeys[0],
    type: typeText(field.def),
    required: field.presence === 'required',
    default: given === undefined || typeof given === 'function' ? given : defaultValue(field),
  }
}

function parameterText(field: Field): string {
  const { name, type, required, default: value } = parameterOf(field)
  const shown = holdsSecrets(field.def) && value !== null ? '…' : valueText(value)
  return `${keyText(name)}${required ? '' : '?'}: ${type}${value === undefined ? '' : ` = ${shown}`}`
}

function valueText(value: unknown): string {
  switch (classify(value)) {
    case 'array':
      return `[${(value as unknown[]).map(valueText).join(', ')}]`
    case 'plain': {
      const entries = Object.entries(value as object).map(([key, item]) => `${keyText(key)}: ${valueText(item)}`)
      return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
    }
    case 'bigint':
      return `${value}n`
    case 'date':
      return `new Date("${quote(value)}")`
    default:
      return Object(value) === value ? '…' : quote(value)
  }
}
