import type { JsonOptions } from '@modelcast/core'

/** The `json` option of `toJson` and `fromJson`. Only text can hold a bare `NaN`, so a model's config cannot ask for it. */
export interface JsonTextOptions extends Omit<JsonOptions, 'infNan'> {
  /** `'constants'` is `NaN`, `Infinity` and `-Infinity` without quotes, as Python has them. It is not valid JSON. */
  readonly infNan?: JsonOptions['infNan'] | 'constants'
}
