import { de, en, es, fr, ja, pt, zh } from '@modelcast/locales'
import { type AnyType, type AsyncOptions, type ParseResult, safeFromJsonAsync } from 'modelcast'
import type { Reading } from '../../state/state'
import { readEnv } from './env'
import { readQuery } from './query'

const MESSAGES = { default: undefined, en, de, es, fr, ja, pt, zh }

/** Parses text in its format, and waits for the checks that wait. */
export async function readInput(
  type: AnyType,
  text: string,
  { format, prefix, locale, parse: { exactNumbers, ...switches } }: Reading,
  extra: Pick<AsyncOptions, 'skipAsync'> = {},
): Promise<ParseResult<unknown>> {
  const messages = MESSAGES[locale]
  if (format === 'env') return readEnv(type, text, { prefix, messages })
  // A switch that is off leaves the matter to each model's own config.
  const options = { ...Object.fromEntries(Object.entries(switches).filter(([, isOn]) => isOn)), messages, ...extra }
  if (format === 'json') return safeFromJsonAsync(type, text, { ...options, exactNumbers, locate: true })
  return readQuery(type, text, { ...options, source: format })
}
