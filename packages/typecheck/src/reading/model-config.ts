import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import { initializerOf } from '../compiler/syntax'
import { isClosed, typeOfSymbol } from '../compiler/types'
import { constantAt, constantOfType, isKnown, UNKNOWN } from './constants'

/** Gives the value of a config key: undefined if it is not set, and `UNKNOWN` if there is no telling. */
export type Setting = (key: string) => unknown

/** Reads a config from its type, which has its literals, and else from where each entry is written. */
export function settingsOf(c: Compiler, config: ts.Type | undefined): Setting {
  if (!config || !isClosed(c, config)) return () => UNKNOWN
  const entries = new Map(c.checker.getPropertiesOfType(config).map((entry) => [entry.name, entry]))
  const values = new Map<string, unknown>()
  return (key) => {
    const entry = entries.get(key)
    if (entry && !values.has(key)) values.set(key, read(c, entry))
    return values.get(key)
  }
}

function read(c: Compiler, entry: ts.Symbol): unknown {
  const typed = constantOfType(c, typeOfSymbol(c, entry))
  const written = isKnown(typed) ? undefined : initializerOf(c, c.declarationOf(entry))
  const value = written ? constantAt(c, { node: written }) : UNKNOWN
  return value === UNKNOWN ? typed : value
}
