import { DATETIME_CAUSES } from '@modelcast/core/kit'

const OWN_CAUSES = {
  'it has a time of day': 'has-time',
  'it is not in the form of RFC 3339': 'date-format',
  'it is finer than a nanosecond': 'time-format',
  'its fraction does not follow a point': 'time-format',
  'its zone has no offset': 'zone-format',
  'its offset has seconds': 'zone-format',
  'its zone is unknown, or has another offset at that time': 'zone-unknown',
} as const

/** Why a date or a time cannot be read, in English. */
export type Cause = keyof typeof DATETIME_CAUSES | keyof typeof OWN_CAUSES

/** The params of an issue with that cause. */
export function causeParams(error: Cause): Record<string, unknown> {
  return { error, causeCode: { ...DATETIME_CAUSES, ...OWN_CAUSES }[error] }
}
