/** What a printed file imports, and the globals that it or its readers would not expect to be hidden. */
const TAKEN_AT_TOP =
  `Model Infer Temporal Decimal Secret Array Boolean Date Error Function Infinity JSON Map Math NaN Number
  Object Promise Record RegExp Set String Symbol Uint8Array URL`.split(/\s+/)

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase())

function wordsOf(text: string): string[] {
  const spelled = text.replace(/^\+(?=\d)/, 'plus').replace(/^-(?=\d)/, 'minus')
  return spelled.match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*/gu)?.filter((word) => /^\p{IDC}+$/u.test(word)) ?? []
}

const startingRight = (name: string): string => (/^\p{IDS}/u.test(name) ? name : `_${name}`)

/** The name for a schema's class or type: `pull-request` gives `PullRequest`. */
export function typeName(text: string): string {
  const name = startingRight(wordsOf(text).map(capitalised).join('') || 'Schema')
  return TAKEN_AT_TOP.includes(name) ? `${name}Model` : name
}

/** The name for a key's field: `html_url` and `HTMLUrl` give `htmlUrl`. */
export function fieldName(key: string): string {
  const [first = 'field', ...others] = wordsOf(key).map((word) =>
    word === word.toUpperCase() ? word.toLowerCase() : word,
  )
  const start = first.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase())
  const name = startingRight(start + others.map(capitalised).join(''))
  return name in Object.prototype || name === 'toJSON' ? `${name}_` : name
}

/** Hands out names that differ, by numbering those that are taken. */
export class Names {
  readonly #lastNumbers = new Map<string, number>()

  take(wanted: string): string {
    let name = wanted
    let number = this.#lastNumbers.get(wanted) ?? 1
    while (this.#lastNumbers.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++number}`
    this.#lastNumbers.set(name, 1).set(wanted, number)
    return name
  }

  /** A name for each text. One that needs no change keeps its name, whatever comes before it. */
  takeAll(texts: readonly string[], nameFor: (text: string) => string): string[] {
    const wanted = texts.map(nameFor)
    const kept = wanted.map((name, index) => (name === texts[index] ? this.take(name) : undefined))
    return wanted.map((name, index) => kept[index] ?? this.take(name))
  }
}
