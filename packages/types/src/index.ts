import type { cardBrand } from './money/payment-card'

export type { RangeOptions } from './bounds'
export type { DateOptions, DateType } from './calendar/date'
export type { DurationOptions, DurationType } from './calendar/duration'
export { Temporal } from './calendar/temporal'
export type { TimeOptions, TimeType } from './calendar/time'
export type { DecimalOptions, DecimalType } from './money/decimal'
export { Decimal } from './money/decimal-class'
export { cardBrand } from './money/payment-card'
export type { UrlOptions, UrlType } from './network/url'
export * as t from './t'

// Declared here, as Rollup leaks the names of an index that only re-exports into the declarations of `./t`.
/** The brands that `cardBrand` tells apart, under pydantic's names. */
export type CardBrand = ReturnType<typeof cardBrand>
