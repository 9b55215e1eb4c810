// The JSON forms of an instant, a zoned datetime and a plain one.

const CLOCK = '[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt][0-9]{2}:[0-9]{2}:[0-9]{2}(\\.[0-9]+)?'
const OFFSET = '([Zz]|[+-][0-9]{2}:[0-9]{2})'
const NAME = '\\[[A-Za-z0-9_+:/.-]+\\]'

/** The pattern of a date and time with no zone. JSON Schema's format `date-time` demands one. */
export const PLAIN_PATTERN = `^${CLOCK}$`
/** The pattern of a date and time with an offset and the name of a zone, as in RFC 9557. */
export const NAMED_PATTERN = `^${CLOCK}${OFFSET}${NAME}$`

/** RFC 3339. The offset is optional here, since its absence has an issue of its own. */
export const JSON_FORM: RegExp = /* @__PURE__ */ new RegExp(`^${CLOCK}${OFFSET}?$`)
/** The same, perhaps with the name of a zone. */
export const ZONED_JSON_FORM: RegExp = /* @__PURE__ */ new RegExp(`^${CLOCK}(${OFFSET}(${NAME})?)?$`)

/** Temporal's text with its fraction as pydantic writes it: none, or six digits. Nanoseconds take nine. */
export function withPythonFraction(text: string): string {
  return text.replace(/\.\d+/, (fraction) => fraction.padEnd(fraction.length > 7 ? 10 : 7, '0'))
}
