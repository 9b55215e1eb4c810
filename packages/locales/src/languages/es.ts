import { type Locale, locale } from '../locale'

/**
 * Messages in Spanish, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: es })
 */
export const es: Locale = /* @__PURE__ */ locale('es', ({ count }) => ({
  required: 'Completa este campo',
  invalid: 'Este valor no es válido',
  unexpected: 'Este campo no está permitido',
  repeated: 'Indica este campo una sola vez',
  tooMuch: 'Estos datos tienen demasiados niveles',
  leaveEmpty: 'Deja este campo vacío',
  enterAgain: 'Vuelve a introducir el valor oculto',

  text: 'Introduce un texto',
  pattern: 'Usa el formato solicitado',
  minCharacters: (amount) => `Introduce al menos ${count(amount, { one: 'carácter', other: 'caracteres' })}`,
  maxCharacters: (amount) => `Introduce como máximo ${count(amount, { one: 'carácter', other: 'caracteres' })}`,
  minSize: (size) => `El tamaño debe ser de al menos ${size}`,
  maxSize: (size) => `El tamaño debe ser como máximo de ${size}`,
  format: (name) => `Introduce un valor en formato ${name}`,
  phone: 'Introduce un teléfono con prefijo de país, como +14155550123',
  hostname: 'Introduce un nombre de servidor, como example.com',

  wholeNumber: 'Introduce un número entero',
  number: 'Introduce un número, como 12 o 3.5',
  tooManyDigits: 'Este número tiene demasiadas cifras',
  maxDigits: (amount) => `Usa como máximo ${count(amount, { one: 'cifra', other: 'cifras' })}`,
  maxPlaces: (amount) => `Usa como máximo ${count(amount, { one: 'decimal', other: 'decimales' })}`,
  maxWholeDigits: (amount) => `Usa como máximo ${count(amount, { one: 'cifra', other: 'cifras' })} en la parte entera`,
  multipleOf: (step) => `Introduce un múltiplo de ${step}`,
  min: (bound) => `Introduce ${bound} o más`,
  max: (bound) => `Introduce ${bound} o menos`,
  above: (bound) => `Introduce un valor mayor que ${bound}`,
  below: (bound) => `Introduce un valor menor que ${bound}`,

  yesOrNo: 'Elige sí o no',
  tick: 'Marca esta casilla para continuar',
  choose: (choices) => `Elige ${choices}`,

  date: 'Introduce una fecha, como 2032-06-21',
  time: 'Introduce una hora, como 14:30',
  datetime: 'Introduce una fecha y una hora, como 2032-06-21 14:30',
  duration: 'Introduce una duración, como 01:30:00',
  noSuchDate: 'Esa fecha no existe',
  noSuchTime: 'Esa hora no existe',
  dateOnly: 'Introduce una fecha sin hora',
  withZone: 'Añade una zona horaria, como +02:00',
  withoutZone: 'Quita la zona horaria',
  earliest: (bound) => `Elige ${bound} o un momento posterior`,
  latest: (bound) => `Elige ${bound} o un momento anterior`,
  after: (bound) => `Debe ser posterior a ${bound}`,
  before: (bound) => `Debe ser anterior a ${bound}`,

  list: 'Indica una lista de elementos',
  minItems: (amount) => `Incluye al menos ${count(amount, { one: 'elemento', other: 'elementos' })}`,
  maxItems: (amount) => `Incluye como máximo ${count(amount, { one: 'elemento', other: 'elementos' })}`,
  unique: 'Incluye cada elemento una sola vez',

  email: 'Introduce un correo electrónico, como nombre@example.com',
  emailNeedsAt: 'El correo electrónico debe incluir una @',
  emailDomain: 'Revisa la parte del correo que sigue a la @',
  url: 'Introduce una dirección, como https://example.com',
  urlNeedsScheme: 'Empieza la dirección, por ejemplo, con https://',
  urlScheme: (schemes) => `Empieza la dirección con ${schemes}`,
  cardNumber: 'Revisa el número de la tarjeta',
  digitsOnly: 'Introduce solo cifras',

  file: 'Elige un archivo',
  minFileSize: (size) => `Elige un archivo de al menos ${size}`,
  maxFileSize: (size) => `Elige un archivo de ${size} como máximo`,
  fileType: (types) => `Elige un archivo de tipo ${types}`,
  jsonAt: (line, column) => `Revisa el JSON en la línea ${line}, columna ${column}`,
}))
