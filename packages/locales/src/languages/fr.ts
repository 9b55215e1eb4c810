import { type Locale, locale } from '../locale'

/**
 * Messages in French, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: fr })
 */
export const fr: Locale = /* @__PURE__ */ locale('fr', ({ count }) => ({
  required: 'Remplissez ce champ',
  invalid: 'Cette valeur n’est pas valide',
  unexpected: 'Ce champ n’est pas autorisé',
  repeated: 'Ne renseignez ce champ qu’une seule fois',
  tooMuch: 'Ces données comportent trop de niveaux',
  leaveEmpty: 'Laissez ce champ vide',
  enterAgain: 'Saisissez à nouveau la valeur masquée',

  text: 'Saisissez du texte',
  pattern: 'Respectez le format demandé',
  minCharacters: (amount) => `Saisissez au moins ${count(amount, { one: 'caractère', other: 'caractères' })}`,
  maxCharacters: (amount) => `Saisissez au plus ${count(amount, { one: 'caractère', other: 'caractères' })}`,
  minSize: (size) => `La taille doit être d’au moins ${size}`,
  maxSize: (size) => `La taille ne doit pas dépasser ${size}`,
  format: (name) => `Saisissez une valeur au format ${name}`,
  phone: 'Saisissez un numéro de téléphone avec son indicatif, comme +14155550123',
  hostname: 'Saisissez un nom d’hôte, comme example.com',

  wholeNumber: 'Saisissez un nombre entier',
  number: 'Saisissez un nombre, comme 12 ou 3.5',
  tooManyDigits: 'Ce nombre comporte trop de chiffres',
  maxDigits: (amount) => `Utilisez au plus ${count(amount, { one: 'chiffre', other: 'chiffres' })}`,
  maxPlaces: (amount) => `Utilisez au plus ${count(amount, { one: 'décimale', other: 'décimales' })}`,
  maxWholeDigits: (amount) =>
    `Utilisez au plus ${count(amount, { one: 'chiffre', other: 'chiffres' })} pour la partie entière`,
  multipleOf: (step) => `Saisissez un multiple de ${step}`,
  min: (bound) => `Saisissez ${bound} ou plus`,
  max: (bound) => `Saisissez ${bound} ou moins`,
  above: (bound) => `Saisissez une valeur supérieure à ${bound}`,
  below: (bound) => `Saisissez une valeur inférieure à ${bound}`,

  yesOrNo: 'Choisissez oui ou non',
  tick: 'Cochez cette case pour continuer',
  choose: (choices) => `Choisissez ${choices}`,

  date: 'Saisissez une date, comme 2032-06-21',
  time: 'Saisissez une heure, comme 14:30',
  datetime: 'Saisissez une date et une heure, comme 2032-06-21 14:30',
  duration: 'Saisissez une durée, comme 01:30:00',
  noSuchDate: 'Cette date n’existe pas',
  noSuchTime: 'Cette heure n’existe pas',
  dateOnly: 'Saisissez une date sans heure',
  withZone: 'Ajoutez un fuseau horaire, comme +02:00',
  withoutZone: 'Retirez le fuseau horaire',
  earliest: (bound) => `Choisissez au plus tôt : ${bound}`,
  latest: (bound) => `Choisissez au plus tard : ${bound}`,
  after: (bound) => `La valeur doit être postérieure à : ${bound}`,
  before: (bound) => `La valeur doit être antérieure à : ${bound}`,

  list: 'Indiquez une liste d’éléments',
  minItems: (amount) => `Indiquez au moins ${count(amount, { one: 'élément', other: 'éléments' })}`,
  maxItems: (amount) => `Indiquez au plus ${count(amount, { one: 'élément', other: 'éléments' })}`,
  unique: 'N’indiquez chaque élément qu’une seule fois',

  email: 'Saisissez une adresse e-mail, comme nom@example.com',
  emailNeedsAt: 'L’adresse e-mail doit contenir un @',
  emailDomain: 'Vérifiez la partie de l’adresse e-mail après le @',
  url: 'Saisissez une adresse, comme https://example.com',
  urlNeedsScheme: 'Commencez l’adresse, par exemple, par https://',
  urlScheme: (schemes) => `Commencez l’adresse par ${schemes}`,
  cardNumber: 'Vérifiez le numéro de la carte',
  digitsOnly: 'Saisissez uniquement des chiffres',

  file: 'Choisissez un fichier',
  minFileSize: (size) => `Choisissez un fichier d’au moins ${size}`,
  maxFileSize: (size) => `Choisissez un fichier de ${size} au plus`,
  fileType: (types) => `Choisissez un fichier de type ${types}`,
  jsonAt: (line, column) => `Vérifiez le JSON à la ligne ${line}, colonne ${column}`,
}))
