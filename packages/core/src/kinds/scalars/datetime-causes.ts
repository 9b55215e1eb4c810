/** The `causeCode` for each reason why a datetime cannot be read. It lets another language say the same. */
export const DATETIME_CAUSES = {
  'it does not start with YYYY-MM-DD': 'date-format',
  'there is no such month': 'no-such-month',
  'that month has no such day': 'no-such-day',
  'the time is not HH:MM': 'time-format',
  'there is no such time of day': 'no-such-time',
  'the zone is not Z or ±HH:MM': 'zone-format',
  'it has no time of day': 'no-time',
  'it is an invalid date': 'invalid-date',
  'it is not within the years 1 to 9999': 'out-of-range',
} as const

/** Why a date or a time cannot be read, in English. */
export type DatetimeCause = keyof typeof DATETIME_CAUSES
