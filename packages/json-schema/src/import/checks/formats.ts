import { DefinitionError } from '@modelcast/core'
import { getOwn, quote } from '@modelcast/core/kit'

type Test = (text: string) => boolean

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i
// Every month has these days, and no minute with a leap second is among them.
const USUAL_DATE_TIME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/
const URI_PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/
const PATH_AND_QUERY = /^[\w.~!$&'()*+,;=:@%/?-]*$/
const BAD_ESCAPE = /%(?![\da-f]{2})/i
const TEMPLATE_VARIABLE = /^[\w%][\w%.]*(?::[1-9]\d{0,3}|\*)?$/

function isDate(text: string): boolean {
  if (!DATE.test(text)) return false
  // The calendar repeats every 400 years, and `Date.UTC` misreads the first hundred.
  const lastDay = new Date(Date.UTC(2000 + (Number(text.slice(0, 4)) % 400), Number(text.slice(5, 7)), 0)).getUTCDate()
  return Number(text.slice(8)) <= lastDay
}

function isTime(text: string): boolean {
  const [, hour, minute, second, sign = '+', zoneHour = 0, zoneMinute = 0] = TIME.exec(text) ?? []
  if (second !== '60') return second !== undefined
  // A leap second ends a day in UTC.
  const offset = Number(`${sign}1`) * (Number(zoneHour) * 60 + Number(zoneMinute))
  return (Number(hour) * 60 + Number(minute) - offset + 1440) % 1440 === 1439
}

const isIpv6: Test = (text) => /^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`)

const isHostname: Test = (text) =>
  text.length <= 253 && text.split('.').every((label) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i.test(label))

function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@')
  const [mailbox, domain] = [text.slice(0, Math.max(at, 0)), text.slice(at + 1)]
  const address = /^\[(IPv6:)?(.*)\]$/.exec(domain)
  const isMailbox = mailbox.startsWith('"')
    ? /^"[ !#-[\]-~]*"$/.test(mailbox.replace(/\\[ -~]/g, ''))
    : mailbox.split('.').every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom))
  if (!address) return isMailbox && isHostname(domain)
  return isMailbox && (address[1] ? isIpv6(address[2] as string) : IPV4.test(address[2] as string))
}

function isUri(text: string, needsScheme: boolean): boolean {
  const [, scheme, authority = '', path = '', fragment = ''] = URI_PARTS.exec(text) ?? []
  if (scheme === undefined ? needsScheme : !/^[a-z][a-z\d+.-]*$/i.test(scheme)) return false
  const host = AUTHORITY.exec(authority)
  if (!host || (host[1] !== undefined && !isIpv6(host[1]) && !/^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(host[1]))) {
    return false
  }
  return PATH_AND_QUERY.test(path) && PATH_AND_QUERY.test(fragment) && !BAD_ESCAPE.test(text)
}

function isUriTemplate(text: string): boolean {
  const literal = text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (expression, variables: string) =>
    variables.split(',').every((variable) => TEMPLATE_VARIABLE.test(variable)) ? '' : expression,
  )
  return !/[\p{Cc} "<>\\^`{|}]/u.test(literal) && !BAD_ESCAPE.test(text)
}

function isRegex(text: string): boolean {
  try {
    return new RegExp(text, 'u') !== undefined
  } catch {
    return false
  }
}

const isPointer: Test = (text) => /^(?:\/|$)/.test(text) && !/~(?![01])/.test(text)

/** An international format is its plain one, with other letters wherever ASCII's may stand. */
const asAscii = (text: string): string => text.replace(/[\u{a0}-\u{10ffff}]/gu, 'x')

const FORMATS = {
  'date-time': (text) =>
    USUAL_DATE_TIME.test(text) ||
    (isDate(text.slice(0, 10)) && /^[t ]$/i.test(text.charAt(10)) && isTime(text.slice(11))),
  date: isDate,
  time: isTime,
  duration: (text) => /^P(?:\d+W|(?!$)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/.test(text),
  email: isEmail,
  'idn-email': (text) => isEmail(asAscii(text)),
  hostname: isHostname,
  'idn-hostname': (text) => isHostname(asAscii(text)),
  ipv4: (text) => IPV4.test(text),
  ipv6: isIpv6,
  uri: (text) => isUri(text, true),
  'uri-reference': (text) => isUri(text, false),
  iri: (text) => isUri(asAscii(text), true),
  'iri-reference': (text) => isUri(asAscii(text), false),
  'uri-template': isUriTemplate,
  uuid: (text) => /^[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}$/.test(text),
  'json-pointer': isPointer,
  'relative-json-pointer': (text) => /^(?:0|[1-9]\d*)(?:#$|\/|$)/.test(text) && !/~(?![01])/.test(text),
  regex: isRegex,
  byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
} satisfies Record<string, Test>

/** A `format` that can be checked. */
export type Format = keyof typeof FORMATS

/** Whether a format is one that can be checked. Any other is an annotation. */
export function isFormat(name: string | undefined): name is Format {
  return name !== undefined && Object.hasOwn(FORMATS, name)
}

/**
 * A check that a string has one of JSON Schema's formats. `modelcast generate --exact` writes it.
 *
 * @example
 * t.string().check(hasFormat('uri-reference'))
 */
export function hasFormat(format: Format): (text: string) => true | string {
  const test = getOwn<Test>(FORMATS, format)
  if (!test)
    throw new DefinitionError(`hasFormat takes one of ${Object.keys(FORMATS).join(', ')}, not ${quote(format)}.`)
  const message = `Expected text in the format ${format}`
  return Object.assign((text: string) => test(text) || message, { format })
}
