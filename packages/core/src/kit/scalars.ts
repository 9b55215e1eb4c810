// The rules for numbers, times and text: for the types that build on them.

export { isTimestampText, LARGEST_IN_SECONDS, timestampToTime } from '../kinds/scalars/datetime'
export { DATETIME_CAUSES } from '../kinds/scalars/datetime-causes'
export { readDatetimeText } from '../kinds/scalars/datetime-text'
export { isOrdinaryDate, isoText } from '../kinds/scalars/iso-text'
export { checkLength } from '../kinds/scalars/length'
export { type DecimalParts, readDecimalText, tooManyDigits } from '../kinds/scalars/number-text'
export { compilePattern } from '../kinds/scalars/pattern'
export { codePointLength } from '../kinds/scalars/string'
