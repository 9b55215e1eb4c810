import { type AnyType, type ParseResult, safeFromJson } from 'modelcast'
import type { State } from '../state/state'

/** Parses JSON text with the switches that are on. One that is off leaves the matter to each model's own config. */
export function readInput(type: AnyType, text: string, switches: State['parse']): ParseResult<unknown> {
  const options = Object.fromEntries(Object.entries(switches).filter(([, isOn]) => isOn))
  return safeFromJson(type, text, { ...options, locate: true })
}
