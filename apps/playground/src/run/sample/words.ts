/** Gives a whole number from 0 up to a limit, which is left out. */
export type Pick = (limit: number) => number

const WORDS = ['maple', 'harbour', 'violet', 'summit', 'cedar', 'meadow', 'copper', 'lantern', 'willow', 'orchard']
const FIRST_NAMES = ['Ada', 'Grace', 'Alan', 'Edith', 'Omar', 'Mei']
const LAST_NAMES = ['Baker', 'Costa', 'Novak', 'Sato']
const SENTENCE = 'The kettle is on, and the waffles are nearly ready.'

/** Texts that suit a field, by a word in its name. The first row that matches is used. */
const BY_NAME: [RegExp, (word: string, one: <T>(list: readonly T[]) => T) => string[]][] = [
  [/\b(e ?mail)\b/, (word) => [`${word}@example.com`]],
  [/\b(url|uri|link|website|href|homepage)\b/, (word) => [`https://example.com/${word}`]],
  // The same each time, so that a password matches its confirmation.
  [/\b(password|passphrase|confirm\w*|repeat)\b/, () => ['Correct-horse-42']],
  [/\b(user ?name|login|handle|nickname)\b/, (_, one) => [one(FIRST_NAMES).toLowerCase()]],
  [/\b(first|given) name\b/, (_, one) => [one(FIRST_NAMES)]],
  [/\b((last|family) name|surname)\b/, (_, one) => [one(LAST_NAMES)]],
  [/\b(full|display) name$|\b(author|owner|customer)$/, (_, one) => [`${one(FIRST_NAMES)} ${one(LAST_NAMES)}`]],
  [/\bname$/, (word) => [capital(word)]],
  [/\b(city|town)\b/, (_, one) => [one(['Ghent', 'Oslo', 'Porto', 'Kyoto'])]],
  [/\bcountry\b/, () => ['Belgium', 'BE']],
  [/\b(street|address)\b/, (word) => [`12 ${capital(word)} Street`]],
  [/\b(zip|post ?code|postal)\b/, () => ['90210', '9000']],
  [/\b(phone|mobile|tel)\b/, () => ['+14155550123']],
  [/\bcurrency\b/, () => ['EUR']],
  [/\b(language|locale)\b/, () => ['en', 'en-GB']],
  [/\bhost\b/, (word) => [`${word}.example.com`]],
  [/\b(title|subject|label)\b/, (word, one) => [`${capital(word)} and ${one(WORDS)}`]],
  [/\b(description|notes?|comment|message|text|body|bio|summary)\b/, () => [SENTENCE]],
]

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** Texts to try for a field, the likeliest first. Its type takes the first that it accepts. */
export function textsFor(name: string, pick: Pick, length = 0): string[] {
  const one = <T>(list: readonly T[]): T => list[pick(list.length)] as T
  const word = one(WORDS)
  const day = new Date(Date.UTC(2032, 0, 1 + pick(365))).toISOString().slice(0, 10)
  const digits = String(100_000 + pick(900_000))
  const suited = BY_NAME.find(([pattern]) => pattern.test(name))?.[1](word, one) ?? []
  return [
    ...suited,
    word,
    capital(word),
    `${word}-${one(WORDS)}`,
    `${word}@example.com`,
    `https://example.com/${word}`,
    `${1 + pick(98)}.50`,
    `PT${1 + pick(8)}H30M`,
    '09:30:00',
    `${day}T12:00:00Z`,
    `${day}T12:00:00`,
    day,
    `192.0.2.${1 + pick(200)}`,
    '2001:db8::1',
    '192.0.2.0/24',
    '+14155550123',
    '4242424242424242',
    'postgres://app@db.example.com/shop',
    ...[6, 5, 4, 3, 2, 1].flatMap((count) => [
      word.slice(0, count),
      word.slice(0, count).toUpperCase(),
      digits.slice(0, count),
    ]),
    `${SENTENCE} `
      .repeat(Math.ceil(length / SENTENCE.length))
      .slice(0, length)
      .replace(/ $/, '.'),
  ]
}

/** Numbers to try for a field, the likeliest first. */
export function numbersFor(name: string, pick: Pick, { min, max, step }: Range): number[] {
  const suited = { age: 36, year: 2032, port: 8080 }[/\b(age|year|port)$/.exec(name)?.[1] ?? ''] ?? []
  const near = [1 + pick(12), 1 + pick(99), (min ?? 0) + pick(10), (max ?? 0) - pick(10), ((min ?? 0) + (max ?? 0)) / 2]
  const stepped = near.map((number) => (step ? Number((Math.ceil(number / step) * step).toPrecision(12)) : number))
  return [suited, ...stepped, min ?? [], max ?? [], 0].flat()
}

/** What a numeric type's options allow. */
export interface Range {
  readonly min?: number | undefined
  readonly max?: number | undefined
  readonly step?: number | undefined
}
