import type { cardBrand } from './money/payment-card'

export type { RangeOptions } from './bounds'
export type { DateOptions, DateType } from './calendar/date'
export type { DurationOptions, DurationType } from './calendar/duration'
export type { InstantOptions, InstantType } from './calendar/instant'
export type { PlainDatetimeOptions, PlainDatetimeType } from './calendar/plain-datetime'
export { Temporal } from './calendar/temporal'
export type { TimeOptions, TimeType } from './calendar/time'
export type { ZonedDatetimeOptions, ZonedDatetimeType } from './calendar/zoned-datetime'
export type { DecimalOptions, DecimalType } from './money/decimal'
export { Decimal } from './money/decimal-class'
export { cardBrand } from './money/payment-card'
export type { EmailOptions } from './network/email'
export type { UrlOptions, UrlType } from './network/url'
export * as t from './t'
export type { TemplatePart, TemplateType } from './text/template'
export type { FileOptions, FileType } from './upload/file'

// Declared here, as Rollup leaks the names of an index that only re-exports into the declarations of `./t`.
/** The brands that `cardBrand` tells apart, under pydantic's names. */
export type CardBrand = ReturnType<typeof cardBrand>
