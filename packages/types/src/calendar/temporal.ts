/** The platform's own Temporal where it has one, and `temporal-polyfill` elsewhere. */
export { Temporal } from 'temporal-polyfill'
