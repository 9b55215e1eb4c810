import { setOwn } from '../def/classify'
import { type Code, commas, join, js } from './code'

/** A property of an object that generated code builds. */
export interface Member {
  readonly key: string
  readonly value: Code
  /** Whether the key is left out when the value is undefined. */
  readonly isOptional: boolean
}

/** Statements that set these properties of `target`, in order. */
export function emitAssignments(target: Code, members: readonly Member[]): Code {
  const statements = members.map(({ key, value, isOptional }) => {
    const assign = key === '__proto__' ? js`${setOwn}(${target}, ${key}, ${value});` : js`${target}[${key}] = ${value};`
    return isOptional ? js`if (${value} !== undefined) ${assign}` : assign
  })
  return join(statements, js` `)
}

/** Statements that make a plain object. Its leading properties go in a literal, which is allocated in one step. */
export function emitObject(target: Code, members: readonly Member[]): Code {
  const end = members.findIndex(({ key, isOptional }) => isOptional || key === '__proto__')
  const leading = end === -1 ? members : members.slice(0, end)
  const literal = commas(leading.map(({ key, value }) => js`${key}: ${value}`))
  return js`const ${target} = { ${literal} }; ${emitAssignments(target, members.slice(leading.length))}`
}

/**
 * A condition that a variable holds an object with exactly this prototype. Asking for any `key` first tells the optimiser
 * the object's shape, and with it the prototype. Unlike reading a property, that runs no getter.
 */
export function emitHasPrototype(variable: Code, prototype: object, key = 'toJSON'): Code {
  return js`(typeof ${variable} === "object" && ${variable} !== null && (${key} in ${variable}, ${Object.getPrototypeOf}(${variable})) === ${prototype})`
}
