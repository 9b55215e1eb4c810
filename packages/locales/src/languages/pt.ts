import { type Locale, locale } from '../locale'

/**
 * Messages in Portuguese, as written in Brazil, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: pt })
 */
export const pt: Locale = /* @__PURE__ */ locale('pt', ({ count }) => ({
  required: 'Preencha este campo',
  invalid: 'Este valor não é válido',
  unexpected: 'Este campo não é permitido',
  repeated: 'Informe este campo apenas uma vez',
  tooMuch: 'Estes dados têm níveis demais',
  leaveEmpty: 'Deixe este campo em branco',
  enterAgain: 'Digite novamente o valor oculto',

  text: 'Digite um texto',
  pattern: 'Use o formato solicitado',
  minCharacters: (amount) => `Digite pelo menos ${count(amount, { one: 'caractere', other: 'caracteres' })}`,
  maxCharacters: (amount) => `Digite no máximo ${count(amount, { one: 'caractere', other: 'caracteres' })}`,
  minSize: (size) => `O tamanho deve ser de pelo menos ${size}`,
  maxSize: (size) => `O tamanho deve ser de no máximo ${size}`,
  format: (name) => `Digite um valor no formato ${name}`,
  phone: 'Digite um telefone com o código do país, como +14155550123',
  hostname: 'Digite um nome de servidor, como example.com',

  wholeNumber: 'Digite um número inteiro',
  number: 'Digite um número, como 12 ou 3.5',
  tooManyDigits: 'Este número tem dígitos demais',
  maxDigits: (amount) => `Use no máximo ${count(amount, { one: 'dígito', other: 'dígitos' })}`,
  maxPlaces: (amount) => `Use no máximo ${count(amount, { one: 'casa decimal', other: 'casas decimais' })}`,
  maxWholeDigits: (amount) => `Use no máximo ${count(amount, { one: 'dígito', other: 'dígitos' })} na parte inteira`,
  multipleOf: (step) => `Digite um múltiplo de ${step}`,
  min: (bound) => `Digite ${bound} ou mais`,
  max: (bound) => `Digite ${bound} ou menos`,
  above: (bound) => `Digite um valor maior que ${bound}`,
  below: (bound) => `Digite um valor menor que ${bound}`,

  yesOrNo: 'Escolha sim ou não',
  tick: 'Marque esta caixa para continuar',
  choose: (choices) => `Escolha ${choices}`,

  date: 'Digite uma data, como 2032-06-21',
  time: 'Digite um horário, como 14:30',
  datetime: 'Digite uma data e um horário, como 2032-06-21 14:30',
  duration: 'Digite uma duração, como 01:30:00',
  noSuchDate: 'Essa data não existe',
  noSuchTime: 'Esse horário não existe',
  dateOnly: 'Digite uma data sem horário',
  withZone: 'Inclua um fuso horário, como -03:00',
  withoutZone: 'Remova o fuso horário',
  earliest: (bound) => `Escolha ${bound} ou depois`,
  latest: (bound) => `Escolha ${bound} ou antes`,
  after: (bound) => `Deve ser posterior a ${bound}`,
  before: (bound) => `Deve ser anterior a ${bound}`,

  list: 'Informe uma lista de itens',
  minItems: (amount) => `Inclua pelo menos ${count(amount, { one: 'item', other: 'itens' })}`,
  maxItems: (amount) => `Inclua no máximo ${count(amount, { one: 'item', other: 'itens' })}`,
  unique: 'Inclua cada item apenas uma vez',

  email: 'Digite um e-mail, como nome@example.com',
  emailNeedsAt: 'O e-mail deve conter um @',
  emailDomain: 'Verifique a parte do e-mail depois do @',
  url: 'Digite um endereço, como https://example.com',
  urlNeedsScheme: 'Comece o endereço, por exemplo, com https://',
  urlScheme: (schemes) => `Comece o endereço com ${schemes}`,
  cardNumber: 'Verifique o número do cartão',
  digitsOnly: 'Digite apenas números',

  file: 'Escolha um arquivo',
  minFileSize: (size) => `Escolha um arquivo de pelo menos ${size}`,
  maxFileSize: (size) => `Escolha um arquivo de no máximo ${size}`,
  fileType: (types) => `Escolha um arquivo do tipo ${types}`,
  jsonAt: (line, column) => `Verifique o JSON na linha ${line}, coluna ${column}`,
}))
