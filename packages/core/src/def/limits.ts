/** How many containers may be nested, in an input or a value. */
export const MAX_DEPTH = 256
/** How many issues a parse keeps before it stops. */
export const MAX_ISSUES = 1000
/** How many digits a number's text may stand for. Converting more takes quadratic time. */
export const MAX_DIGITS = 4300
/** How many characters of a key `detail()` and `byField()` repeat for each issue below it. */
export const MAX_KEY_SHOWN = 1000
/** How many characters of an input a message quotes. */
export const MAX_QUOTED = 80
