/** The class of decimal.js, whose instances `t.decimal` gives. */
export { Decimal } from 'decimal.js'
