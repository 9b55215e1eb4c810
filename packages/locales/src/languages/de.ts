import { type Locale, locale } from '../locale'

/**
 * Messages in German, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: de })
 */
export const de: Locale = /* @__PURE__ */ locale('de', ({ count, number }) => ({
  required: 'Füllen Sie dieses Feld aus',
  invalid: 'Dieser Wert ist ungültig',
  unexpected: 'Dieses Feld ist nicht erlaubt',
  repeated: 'Geben Sie dieses Feld nur einmal an',
  tooMuch: 'Diese Daten sind zu tief verschachtelt',
  leaveEmpty: 'Lassen Sie dieses Feld leer',
  enterAgain: 'Geben Sie den verborgenen Wert erneut ein',

  text: 'Geben Sie einen Text ein',
  pattern: 'Verwenden Sie das verlangte Format',
  minCharacters: (amount) => `Geben Sie mindestens ${number(amount)} Zeichen ein`,
  maxCharacters: (amount) => `Geben Sie höchstens ${number(amount)} Zeichen ein`,
  minSize: (size) => `Die Größe muss mindestens ${size} betragen`,
  maxSize: (size) => `Die Größe darf höchstens ${size} betragen`,
  format: (name) => `Geben Sie einen Wert im Format ${name} ein`,
  phone: 'Geben Sie eine Telefonnummer mit Ländervorwahl ein, etwa +14155550123',
  hostname: 'Geben Sie einen Hostnamen ein, etwa example.com',

  wholeNumber: 'Geben Sie eine ganze Zahl ein',
  number: 'Geben Sie eine Zahl ein, etwa 12 oder 3.5',
  tooManyDigits: 'Diese Zahl hat zu viele Stellen',
  maxDigits: (amount) => `Verwenden Sie höchstens ${count(amount, { one: 'Ziffer', other: 'Ziffern' })}`,
  maxPlaces: (amount) =>
    `Verwenden Sie höchstens ${count(amount, { one: 'Nachkommastelle', other: 'Nachkommastellen' })}`,
  maxWholeDigits: (amount) =>
    `Verwenden Sie höchstens ${count(amount, { one: 'Vorkommastelle', other: 'Vorkommastellen' })}`,
  multipleOf: (step) => `Geben Sie ein Vielfaches von ${step} ein`,
  min: (bound) => `Geben Sie mindestens ${bound} ein`,
  max: (bound) => `Geben Sie höchstens ${bound} ein`,
  above: (bound) => `Geben Sie mehr als ${bound} ein`,
  below: (bound) => `Geben Sie weniger als ${bound} ein`,

  yesOrNo: 'Wählen Sie Ja oder Nein',
  tick: 'Setzen Sie hier ein Häkchen, um fortzufahren',
  choose: (choices) => `Wählen Sie ${choices}`,

  date: 'Geben Sie ein Datum ein, etwa 2032-06-21',
  time: 'Geben Sie eine Uhrzeit ein, etwa 14:30',
  datetime: 'Geben Sie Datum und Uhrzeit ein, etwa 2032-06-21 14:30',
  duration: 'Geben Sie eine Dauer ein, etwa 01:30:00',
  noSuchDate: 'Dieses Datum gibt es nicht',
  noSuchTime: 'Diese Uhrzeit gibt es nicht',
  dateOnly: 'Geben Sie ein Datum ohne Uhrzeit ein',
  withZone: 'Ergänzen Sie eine Zeitzone, etwa +02:00',
  withoutZone: 'Lassen Sie die Zeitzone weg',
  earliest: (bound) => `Wählen Sie ${bound} oder später`,
  latest: (bound) => `Wählen Sie ${bound} oder früher`,
  after: (bound) => `Die Angabe muss später sein als ${bound}`,
  before: (bound) => `Die Angabe muss früher sein als ${bound}`,

  list: 'Geben Sie eine Liste an',
  minItems: (amount) => `Geben Sie mindestens ${count(amount, { one: 'Eintrag', other: 'Einträge' })} an`,
  maxItems: (amount) => `Geben Sie höchstens ${count(amount, { one: 'Eintrag', other: 'Einträge' })} an`,
  unique: 'Geben Sie jeden Eintrag nur einmal an',

  email: 'Geben Sie eine E-Mail-Adresse ein, etwa name@example.com',
  emailNeedsAt: 'Die E-Mail-Adresse muss ein @ enthalten',
  emailDomain: 'Prüfen Sie den Teil der E-Mail-Adresse nach dem @',
  url: 'Geben Sie eine Adresse ein, etwa https://example.com',
  urlNeedsScheme: 'Beginnen Sie die Adresse zum Beispiel mit https://',
  urlScheme: (schemes) => `Beginnen Sie die Adresse mit ${schemes}`,
  cardNumber: 'Prüfen Sie die Kartennummer',
  digitsOnly: 'Geben Sie nur Ziffern ein',

  file: 'Wählen Sie eine Datei',
  minFileSize: (size) => `Wählen Sie eine Datei mit mindestens ${size}`,
  maxFileSize: (size) => `Wählen Sie eine Datei mit höchstens ${size}`,
  fileType: (types) => `Wählen Sie eine Datei vom Typ ${types}`,
  jsonAt: (line, column) => `Prüfen Sie das JSON in Zeile ${line}, Spalte ${column}`,
}))
