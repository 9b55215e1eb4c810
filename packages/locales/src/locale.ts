import type { IssueCode, Messages } from '@modelcast/core'
import { formatsOf } from './formats'
import type { Language } from './phrases'

/** The codes that `@modelcast/types` adds to core's. */
type FieldTypeCode =
  | `date_${'type' | 'parsing' | 'from_datetime_parsing' | 'from_datetime_inexact'}`
  | `time_${'type' | 'parsing' | 'delta_type' | 'delta_parsing'}`
  | 'timezone_naive'
  | `decimal_${'type' | 'parsing' | 'max_digits' | 'max_places' | 'whole_digits'}`
  | `url_${'type' | 'parsing' | 'syntax_violation' | 'scheme' | 'too_long'}`
  | `ip_${'any' | 'v4' | 'v6'}_address`
  | `payment_card_number_${'digits' | 'luhn' | 'brand'}`
  | `file_${'too_small' | 'too_large' | 'media_type'}`
  | 'string_format'

type Message = Messages[string]

/** A set of messages that has one for every built-in code. */
export type Locale = { readonly [Code in IssueCode | FieldTypeCode]: Message }

/** Whether a param is there, and is not the mask that stands for a secret's. */
function isShown(param: unknown): boolean {
  return param !== undefined && !/^\*+$/.test(String(param))
}

/** The values that a param such as `"a", "b" or 3` lists. */
function choicesIn(listed: string): string[] {
  const values = listed.match(/"(?:[^"\\]|\\.)*"|[^\s,]+/g) ?? []
  return values.filter((value) => value !== 'or').map((value) => value.replace(/^"(.+)"$/, '$1'))
}

/** Says which phrase of a language each code gets. `tag` is the language's name in `Intl`. */
export function locale(tag: string, language: Language): Locale {
  const formats = formatsOf(tag)
  const say = language(formats)

  /** A message made from a param. A check that has borrowed the code may give none. */
  function from<Param>(name: string, write: (param: Param) => string, otherwise = say.invalid): Message {
    return ({ params }) => (isShown(params[name]) ? write(params[name] as Param) : otherwise)
  }

  function by(name: string, phrases: Readonly<Record<string, string>>, otherwise: string): Message {
    return from(name, (key: string) => (Object.hasOwn(phrases, key) && phrases[key]) || otherwise, otherwise)
  }

  // A number stays as it must be typed: `0,5` would be refused.
  function bound(name: string, ofAmount: (bound: string) => string, ofTime: (bound: string) => string): Message {
    return from(name, (limit: unknown) => {
      if (limit instanceof Date) return ofTime(formats.moment(limit))
      const text = String(limit)
      if (/^\d{4}-\d\d-\d\d$/.test(text)) return ofTime(formats.day(new Date(text)))
      return (text.includes(':') ? ofTime : ofAmount)(text)
    })
  }

  const impossible = { 'no-such-month': say.noSuchDate, 'no-such-day': say.noSuchDate, 'no-such-time': say.noSuchTime }
  const calendar = (otherwise: string): Message => by('causeCode', impossible, otherwise)
  const choose = (listed: string): string =>
    listed === 'true' ? say.tick : say.choose(formats.either(choicesIn(listed)))
  const least = (write: (size: string) => string) => (bytes: number) => write(formats.size(bytes, Math.ceil))
  const most = (write: (size: string) => string) => (bytes: number) => write(formats.size(bytes, Math.floor))

  return {
    missing: say.required,
    missing_argument: say.required,
    unexpected_positional_argument: say.unexpected,
    multiple_argument_values: say.repeated,
    extra_forbidden: say.unexpected,
    model_type: say.invalid,
    model_attributes_type: say.invalid,
    get_attribute_error: say.invalid,
    recursion_loop: say.tooMuch,
    value_error: by(
      'causeCode',
      {
        'email-too-long': say.email,
        'email-mailbox': say.email,
        'email-no-at': say.emailNeedsAt,
        'email-domain': say.emailDomain,
      },
      say.invalid,
    ),

    string_type: say.text,
    string_too_short: from('minLength', say.minCharacters),
    string_too_long: from('maxLength', say.maxCharacters),
    string_pattern_mismatch: say.pattern,
    string_format: by(
      'format',
      {
        e164: say.phone,
        hostname: say.hostname,
        ulid: say.format('ULID'),
        jwt: say.format('JWT'),
        cidr: say.format('CIDR'),
        mac: say.format('MAC'),
      },
      say.pattern,
    ),
    uuid_type: say.format('UUID'),
    uuid_parsing: say.format('UUID'),
    uuid_version: from('expectedVersion', (version) => say.format(`UUID v${version}`)),
    bytes_type: say.invalid,
    bytes_invalid_encoding: from('encoding', say.format),
    bytes_too_short: from('minLength', least(say.minSize)),
    bytes_too_long: from('maxLength', most(say.maxSize)),

    int_type: say.wholeNumber,
    int_parsing: say.wholeNumber,
    int_from_float: say.wholeNumber,
    int_parsing_size: say.tooManyDigits,
    float_type: say.number,
    float_parsing: say.number,
    finite_number: say.number,
    decimal_type: say.number,
    decimal_parsing: say.number,
    decimal_max_digits: from('maxDigits', say.maxDigits),
    decimal_max_places: from('decimalPlaces', (places: number) => (places ? say.maxPlaces(places) : say.wholeNumber)),
    decimal_whole_digits: from('wholeDigits', say.maxWholeDigits),
    greater_than: bound('gt', say.above, say.after),
    greater_than_equal: bound('min', say.min, say.earliest),
    less_than: bound('lt', say.below, say.before),
    less_than_equal: bound('max', say.max, say.latest),
    multiple_of: from('multipleOf', say.multipleOf),

    bool_type: say.yesOrNo,
    bool_parsing: say.yesOrNo,
    none_required: say.leaveEmpty,
    literal_error: from('expected', choose),
    enum: from('expected', choose),
    union_tag_not_found: say.required,
    union_tag_invalid: from('expectedTags', choose),
    is_instance_of: by('class', { File: say.file, Blob: say.file }, say.invalid),
    secret_masked: say.enterAgain,

    datetime_type: say.datetime,
    datetime_parsing: calendar(say.datetime),
    datetime_from_date_parsing: calendar(say.datetime),
    date_type: say.date,
    date_parsing: calendar(say.date),
    date_from_datetime_parsing: calendar(say.date),
    date_from_datetime_inexact: say.dateOnly,
    time_type: say.time,
    time_parsing: calendar(say.time),
    time_delta_type: say.duration,
    time_delta_parsing: say.duration,
    timezone_aware: say.withZone,
    timezone_naive: say.withoutZone,

    list_type: say.list,
    set_type: say.list,
    tuple_type: say.list,
    dict_type: say.invalid,
    too_short: from('minLength', say.minItems),
    too_long: from('maxLength', say.maxItems),
    unique_items: say.unique,
    duplicate_key: say.repeated,
    key_conflict: say.repeated,

    json_type: say.format('JSON'),
    json_invalid: ({ params: { line, column } }) =>
      line === undefined ? say.format('JSON') : say.jsonAt(line as number, column as number),
    json_too_large: from('maxBytes', most(say.maxSize)),
    pack_invalid: say.invalid,

    url_type: say.url,
    url_parsing: by('causeCode', { 'no-scheme': say.urlNeedsScheme }, say.url),
    url_syntax_violation: say.url,
    url_scheme: from('expectedSchemes', (schemes: string[]) => say.urlScheme(formats.either(schemes))),
    url_too_long: from('maxLength', say.maxCharacters),
    ip_any_address: say.format('IP'),
    ip_v4_address: say.format('IPv4'),
    ip_v6_address: say.format('IPv6'),
    payment_card_number_digits: say.digitsOnly,
    payment_card_number_luhn: say.cardNumber,
    payment_card_number_brand: say.cardNumber,
    file_too_small: from('minSize', least(say.minFileSize)),
    file_too_large: from('maxSize', most(say.maxFileSize)),
    file_media_type: from('expectedTypes', (types: string[]) => say.fileType(formats.either(types))),
  }
}
