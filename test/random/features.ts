/** What random types may contain. Each switch is on unless it says otherwise. */
export interface Features {
  /** Checks, hooks, rules and default factories. They change no value, and refuse only `REFUSED`. */
  readonly callbacks: boolean
  /** A `t.custom` type, whose values are `Cents`. */
  readonly custom: boolean
  /** `.catch`, under which a type takes inputs that its schema refuses. Off by default. */
  readonly catches: boolean
  readonly secrets: boolean
  readonly excluded: boolean
  /** Unions in which one member's JSON form may be read back as another member. */
  readonly ambiguousUnions: boolean
  /** What else is not read back as it was written: one-way aliases, `.encode`, `computed`, NaN, `emptyAsAbsent`. */
  readonly oneWay: boolean
  /** `.strict()` and `strict: true`, under which only `fromJson` reads the JSON form. */
  readonly strict: boolean
  readonly unknown: boolean
  /** `extra: 'allow'`. */
  readonly extras: boolean
  readonly recursion: boolean
  /** `t.instanceOf(Date)`, which has no schema and cannot be read from JSON. Off by default. */
  readonly instanceOf: boolean
  /** Whether models and objects are frozen. By default some are. */
  readonly frozen: boolean | 'some'
  /** More types without parts, by their source text: `{ 't.email()': t.email() }`. */
  readonly leaves: Readonly<Record<string, unknown>>
  /** How many containers may be nested. */
  readonly depth: number
}

/** The features of a random type, unless it is told otherwise. */
export const DEFAULT_FEATURES: Features = {
  callbacks: true,
  custom: true,
  catches: false,
  secrets: true,
  excluded: true,
  ambiguousUnions: true,
  oneWay: true,
  strict: true,
  unknown: true,
  extras: true,
  recursion: true,
  instanceOf: false,
  frozen: 'some',
  leaves: {},
  depth: 2,
}

/** Only types whose values come back equal from their JSON form. */
export const ROUND_TRIP: Partial<Features> = { secrets: false, excluded: false, ambiguousUnions: false, oneWay: false }

/** The values that random checks and rules refuse. */
export const REFUSED: readonly unknown[] = [13, 'refused']
