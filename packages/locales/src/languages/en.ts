import { type Locale, locale } from '../locale'

/**
 * Messages in English, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: en })
 */
export const en: Locale = /* @__PURE__ */ locale('en', ({ count }) => ({
  required: 'Fill in this field',
  invalid: 'This value is not valid',
  unexpected: 'This field is not allowed',
  repeated: 'Give this field only once',
  tooMuch: 'This data is nested too deeply',
  leaveEmpty: 'Leave this field empty',
  enterAgain: 'Enter the hidden value again',

  text: 'Enter text',
  pattern: 'Use the required format',
  minCharacters: (amount) => `Enter at least ${count(amount, { one: 'character', other: 'characters' })}`,
  maxCharacters: (amount) => `Enter at most ${count(amount, { one: 'character', other: 'characters' })}`,
  minSize: (size) => `The size must be at least ${size}`,
  maxSize: (size) => `The size must be at most ${size}`,
  format: (name) => `Enter a value in ${name} format`,
  phone: 'Enter a phone number with its country code, such as +14155550123',
  hostname: 'Enter a host name, such as example.com',

  wholeNumber: 'Enter a whole number',
  number: 'Enter a number, such as 12 or 3.5',
  tooManyDigits: 'This number has too many digits',
  maxDigits: (amount) => `Use at most ${count(amount, { one: 'digit', other: 'digits' })}`,
  maxPlaces: (amount) => `Use at most ${count(amount, { one: 'decimal place', other: 'decimal places' })}`,
  maxWholeDigits: (amount) =>
    `Use at most ${count(amount, { one: 'digit', other: 'digits' })} before the decimal point`,
  multipleOf: (step) => `Enter a multiple of ${step}`,
  min: (bound) => `Enter ${bound} or more`,
  max: (bound) => `Enter ${bound} or less`,
  above: (bound) => `Enter more than ${bound}`,
  below: (bound) => `Enter less than ${bound}`,

  yesOrNo: 'Choose yes or no',
  tick: 'Tick this box to go on',
  choose: (choices) => `Choose ${choices}`,

  date: 'Enter a date, such as 2032-06-21',
  time: 'Enter a time, such as 14:30',
  datetime: 'Enter a date and time, such as 2032-06-21 14:30',
  duration: 'Enter a length of time, such as 01:30:00',
  noSuchDate: 'There is no such date',
  noSuchTime: 'There is no such time of day',
  dateOnly: 'Enter a date without a time',
  withZone: 'Add a time zone, such as +02:00',
  withoutZone: 'Leave out the time zone',
  earliest: (bound) => `Choose ${bound} or later`,
  latest: (bound) => `Choose ${bound} or earlier`,
  after: (bound) => `This must be later than ${bound}`,
  before: (bound) => `This must be earlier than ${bound}`,

  list: 'Give a list of items',
  minItems: (amount) => `Include at least ${count(amount, { one: 'item', other: 'items' })}`,
  maxItems: (amount) => `Include at most ${count(amount, { one: 'item', other: 'items' })}`,
  unique: 'Include each item only once',

  email: 'Enter an email address, such as name@example.com',
  emailNeedsAt: 'Include an @ in the email address',
  emailDomain: 'Check the part of the email address after the @',
  url: 'Enter an address, such as https://example.com',
  urlNeedsScheme: 'Start the address with https:// or the like',
  urlScheme: (schemes) => `Start the address with ${schemes}`,
  cardNumber: 'Check the card number',
  digitsOnly: 'Enter only digits',

  file: 'Choose a file',
  minFileSize: (size) => `Choose a file of at least ${size}`,
  maxFileSize: (size) => `Choose a file of at most ${size}`,
  fileType: (types) => `Choose a file of the type ${types}`,
  jsonAt: (line, column) => `Check the JSON at line ${line}, column ${column}`,
}))
