import type TypeScript from 'typescript'
import { keyText } from '../text/key'

const LINE_WIDTH = 64
const MAX_OBJECTS = 200

/**
 * A type as one would write it by hand. The compiler's own text stops at the library's aliases, such as `WireOf<…>`.
 * As a block, it takes several lines, and a model at the top shows its members. Any other class is only named.
 */
export function typeText(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  root: TypeScript.Type,
  layout: 'block' | 'inline',
): string {
  const isBlock = layout === 'block'
  const open: TypeScript.Type[] = []
  let budget = MAX_OBJECTS
  const own = (type: TypeScript.Type): string => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
  const isNamed = (type: TypeScript.Type): boolean =>
    Boolean((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
  const isRecord = (type: TypeScript.Type): boolean =>
    type.isIntersection()
      ? type.types.every(isRecord)
      : Boolean(type.flags & ts.TypeFlags.Object) && !isNamed(type) && type.getCallSignatures().length === 0

  function print(type: TypeScript.Type): string {
    // A type that holds itself, such as JSON, has no end to write out.
    if (open.includes(type)) return '{ /* recursive */ }'
    open.push(type)
    const text = printOpen(type)
    open.pop()
    return text
  }

  function printOpen(type: TypeScript.Type): string {
    if (type.aliasSymbol && !type.aliasTypeArguments) return own(type)
    if (type.isUnion() && !(type.flags & ts.TypeFlags.EnumLiteral)) return printUnion(type)
    if (checker.isArrayType(type)) {
      const [item] = checker.getTypeArguments(type as TypeScript.TypeReference) as [TypeScript.Type]
      const text = print(item)
      const needsBrackets =
        (item.isUnion() && text !== 'boolean') || /^readonly /.test(text) || (item.isIntersection() && !isRecord(item))
      return `${type.getSymbol()?.name === 'ReadonlyArray' ? 'readonly ' : ''}${needsBrackets ? `(${text}${text.startsWith('\n') ? '\n' : ''})` : text}[]`
    }
    return isRecord(type) && !checker.isTupleType(type) ? printMembers(type) : own(type)
  }

  function printUnion({ types }: TypeScript.UnionType): string {
    const texts = types.map(print)
    const isBoolean = texts.includes('true') && texts.includes('false')
    const merged = new Set(texts.map((text) => (isBoolean && /^(true|false)$/.test(text) ? 'boolean' : text)))
    const rank = (text: string): number => ['null', 'undefined'].indexOf(text)
    const members = [...merged].sort((a, b) => rank(a) - rank(b))
    const line = members.join(' | ')
    const fits = !isBlock || line.length <= LINE_WIDTH || members.filter((text) => text !== 'undefined').length <= 2
    return fits ? line : members.map((text) => `\n  | ${text.replaceAll('\n', '\n    ')}`).join('')
  }

  function printMembers(type: TypeScript.Type): string {
    if (budget-- <= 0) return '…'
    const members = [
      // The library's own marks start with a tilde, and the compiler's names for symbols with two underscores and an @.
      ...type
        .getProperties()
        .filter(({ name }) => !/^(~|__@|#|toJSON$)/.test(name))
        .map(printMember),
      ...checker.getIndexInfosOfType(type).map((index) => `[key: ${own(index.keyType)}]: ${print(index.type)}`),
    ]
    const line = `{ ${members.join('; ')} }`
    if (members.length === 0) return '{}'
    if (!isBlock || (open.length > 1 && line.length <= LINE_WIDTH && !line.includes('\n'))) return line
    return `{\n${members.map((member) => `  ${member.replaceAll('\n', '\n  ')}\n`).join('')}}`
  }

  function printMember(member: TypeScript.Symbol): string {
    const isOptional = member.flags & ts.SymbolFlags.Optional
    const text = print(checker.getTypeOfSymbol(member))
    return `${keyText(member.name)}${isOptional ? `?: ${withoutUndefined(text)}` : `: ${text}`}`
  }

  return isBlock && root.getProperty('~model') && !root.isUnion() ? `${own(root)} ${printMembers(root)}` : print(root)
}

/** The type of an optional field, whose question mark says the rest. */
export function withoutUndefined(text: string): string {
  return text.replace(/\s+\| undefined$/, '')
}
