import { type Class, memoize } from '@modelcast/core/kit'

/** What a constructor's source shows about a parameter. A minifier renames parameters, but no public property. */
export interface Parameter {
  /** Undefined where it is destructured, or the source is out of sight. */
  readonly name: string | undefined
  readonly hasDefault: boolean
  /** Whether it is only read from `arguments`, as a compiler to ES5 leaves one that has a default. */
  readonly isUndeclared?: boolean
  /** The properties that are set to it as it is. */
  readonly keptIn: readonly string[]
  /** The properties that are set to anything made from it. */
  readonly feeds: readonly string[]
}

const UNSEEN: Parameter = { name: undefined, hasDefault: false, keptIn: [], feeds: [] }
const VARIABLE = /(?<![\w$#]|[^.]\.)[\w$]+/g
const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|(?<=(?:[(,=:!&|?]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n[])+\//g

/** A function's source without comments, and with nothing left of a literal but a template's expressions. */
function codeOf(fn: object): string {
  return Function.prototype.toString.call(fn).replace(COMMENT_OR_LITERAL, (text) => {
    if (/^\/[/*]/.test(text)) return ' '
    return `(${text.startsWith('`') ? (text.match(/(?<=\$\{)[^{}`]*(?=\})/g) ?? []).join() : ''})`
  })
}

/** The code from a position up to the first of `stops` outside brackets, or else to the bracket that closes round it. */
function readFrom(code: string, start: number, stops = ''): string {
  let end = start
  for (let depth = 0; end < code.length; end++) {
    const char = code.charAt(end)
    if ('([{'.includes(char)) depth++
    else if (')]}'.includes(char) ? --depth < 0 : depth === 0 && stops.includes(char)) break
  }
  return code.slice(start, end)
}

function itemsOf(list: string): string[] {
  if (list.trim() === '') return []
  const first = readFrom(list, 0, ',')
  return [first.trim(), ...itemsOf(list.slice(first.length + 1))]
}

/** The parameter list and the body of a class's own constructor. */
function constructorIn(code: string): { list: string; body: string } | undefined {
  // Those of a nested class lie deeper than the one brace of the class itself.
  const isOwn = ({ index }: RegExpExecArray): boolean =>
    code.slice(0, index).split('{').length - code.slice(0, index).split('}').length === 1
  const head = /^function\s*[\w$]*\s*\(/.exec(code) ?? [...code.matchAll(/(?<![\w$.#])constructor\s*\(/g)].find(isOwn)
  if (!head) return undefined
  const start = head.index + head[0].length
  const list = readFrom(code, start)
  return { list, body: readFrom(code, code.indexOf('{', start + list.length) + 1) }
}

/** A body without those of the functions in it, which have `arguments` of their own. */
function withoutFunctions(body: string): string {
  const head = /\bfunction\b[^{]*\{/.exec(body)
  if (!head) return body
  const start = head.index + head[0].length
  return body.slice(0, start) + withoutFunctions(body.slice(start + readFrom(body, start).length))
}

/** The names of the parameters from `index` on that a body reads from `arguments`: the variables that it puts them in. */
function undeclaredIn(body: string, index: number): string[] {
  const argument = `argument$${index}`
  const at = body.search(new RegExp(`argument\\$${index}\\b`))
  if (at === -1) return []
  const variable = /(?<![\w$.#])([\w$]+)\s*=(?!=)[^,;\n=]*$/.exec(body.slice(0, at))?.[1]
  return [variable ?? argument, ...undeclaredIn(body, index + 1)]
}

/** A constructor's parameters, apart from a rest parameter. What it hands to `super` is followed there. */
export const parametersOf: (type: Class) => readonly Parameter[] = /* @__PURE__ */ memoize((type: Class) => {
  const parent: Class = Object.getPrototypeOf(type)
  const inherited = parent.prototype ? parametersOf(parent) : []
  const { list, body: written } = constructorIn(codeOf(type)) ?? { list: '', body: 'super(...arguments)' }
  const body = withoutFunctions(written).replace(/\barguments\[(\d+)\]/g, 'argument$$$1')
  const listed = itemsOf(list).filter((item) => !item.startsWith('...'))
  const declared = [...listed, ...undeclaredIn(body, listed.length)]
  if (declared.length < type.length) return Array.from({ length: type.length }, () => UNSEEN)
  if (declared.length === 0) return /\bsuper\(\s*\.\.\.|\barguments\b/.test(body) ? inherited : []

  const assignments = [...body.matchAll(/\b_?this\.(#?[\w$]+)\s*=(?!=)\s*/g)].map((match) => ({
    property: match[1] as string,
    value: readFrom(body, match.index + match[0].length, ',;\n').trim(),
  }))
  const call = /\bsuper\s*\(/.exec(body)
  const handedOn = call ? itemsOf(readFrom(body, call.index + call[0].length)) : []

  return declared.map((item, index): Parameter => {
    const name = /^[\w$]+/.exec(item)?.[0]
    const propertiesWhere = (test: (value: string) => boolean, above: 'keptIn' | 'feeds'): string[] => [
      ...assignments.filter(({ value }) => test(value)).map(({ property }) => property),
      ...handedOn.flatMap((value, at) => (test(value) ? (inherited[at]?.[above] ?? []) : [])),
    ]
    return {
      name,
      hasDefault: index >= type.length,
      isUndeclared: index >= listed.length,
      keptIn: propertiesWhere((value) => value === name, 'keptIn'),
      feeds: propertiesWhere((value) => [...value.matchAll(VARIABLE)].some(([word]) => word === name), 'feeds'),
    }
  })
})

/** Where a field's value lies: in the property of its name, or in those that its getter reads. */
export function propertiesBehind(holder: object | null, name: string): string[] {
  if (holder === null) return [name]
  const descriptor = Object.getOwnPropertyDescriptor(holder, name)
  if (!descriptor) return propertiesBehind(Object.getPrototypeOf(holder), name)
  return [name, ...((descriptor.get && codeOf(descriptor.get).match(/(?<=\bthis\.)#?[\w$]+/g)) ?? [])]
}
