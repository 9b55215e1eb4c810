import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { type Compiler, cached, is } from '../compiler/compiler'
import { fixedSymbolAt } from '../compiler/symbols'
import { bare, keyOf } from '../compiler/syntax'
import { instanceTypeOf, propertyOf, propertyType, typeArgumentsOf } from '../compiler/types'
import { isInVocabulary } from './vocabulary'

const INSTALLED = /\/(?:@modelcast\/[\w-]+|node_modules\/modelcast)\/(?!.*\/node_modules\/)/
const LINKED = /^(.*)\/(?:core|dataclass|frozen|json|types)\/(?:dist|src)\//

/** Whether a type is that of a `t` type or a model class. */
export function isType(c: Compiler, type: ts.Type): boolean {
  return propertyOf(c, type, '~flags') !== undefined
}

/** The type of the value that a `t` type or a model class parses to. */
export function valueTypeOf(c: Compiler, type: ts.Type): ts.Type | undefined {
  return type.flags & c.TypeFlags.Any ? type : (propertyType(c, type, '~value') ?? instanceTypeOf(c, type))
}

/** A type of `modelcast/mini` is an ordinary one without its methods. This gives that ordinary one. */
export function withMethods(c: Compiler, type: ts.Type): ts.Type {
  return c.aliasArgumentsOf(type, 'Mini')?.[0] ?? type
}

const WRAPPERS = ['Branded', 'Catching', 'Defaulted', 'Modified', 'Nullable', 'Optional', 'Present']

/** Whether a `t` type is the one of this name, perhaps with modifiers after it. */
export function hasLayer(c: Compiler, given: ts.Type, name: 'Patched' | 'Selected'): boolean {
  const type = withMethods(c, given)
  const own = type.getSymbol()?.name ?? ''
  const [inner] = WRAPPERS.includes(own) ? typeArgumentsOf(c, type) : []
  return own === name || (inner !== undefined && hasLayer(c, inner, name))
}

/** Whether a file is modelcast's own. A package that is linked, not installed, is known by lying beside core. */
const isLibrary = cached((c, { fileName }: ts.SourceFile): boolean => {
  const home = LINKED.exec(fileName)?.[1]
  return INSTALLED.test(fileName) || (home !== undefined && holdsCore(c, home))
})

const holdsCore = cached((c, home: string) =>
  c.filesUnder(`${home}/core/`).some(({ text }) => text.includes("readonly '~flags': Flag")),
)

// A function cannot be named with a reserved word, as these methods are.
const METHOD_NAMES = new Map([
  ['withCatch', 'catch'],
  ['withDefault', 'default'],
])

/** What gives a function its name. Those of `modelcast/mini` are constants with a function's type. */
function namedBy(c: Compiler, declaration: ts.Node): ts.Node {
  if (is(c, declaration, 'Constructor', 'ArrowFunction')) return declaration.parent
  const type = is(c, declaration, 'CallSignature') ? declaration.parent : declaration
  return is(c, type.parent, 'VariableDeclaration') ? type.parent : declaration
}

/** The name that modelcast declares a function or a class under, whatever the caller has renamed it to. */
export const libraryName: (c: Compiler, declaration: ts.Node | undefined) => string | undefined = cached(
  (c, declaration) => {
    if (!declaration || !isLibrary(c, declaration.getSourceFile())) return undefined
    // A bundler of declarations numbers the names that it finds twice.
    const name = keyOf(c, namedBy(c, declaration))?.replace(/\$\d+$/, '')
    return name && (METHOD_NAMES.get(name) ?? name)
  },
)

/**
 * Whether a call may be one that the rules read. To tell what `value.method()` runs, the compiler must work out the
 * type of `value`, and most calls in a program are of that form. So the method's name goes first.
 */
function mayBeRead(c: Compiler, call: ts.CallExpression): boolean {
  const callee = bare(c, call.expression)
  return (
    !is(c, callee, 'PropertyAccessExpression') || isInVocabulary(callee.name.text) || isNamespace(c, callee.expression)
  )
}

function isNamespace(c: Compiler, node: ts.Node): boolean {
  return Boolean((fixedSymbolAt(c, node)?.flags ?? 0) & c.SymbolFlags.ValueModule)
}

/** The name of the builder, modifier, class factory or other function of modelcast's that a call runs. */
export const libraryCall: (c: Compiler, call: ts.CallExpression) => string | undefined = cached((c, call) =>
  mayBeRead(c, call) ? libraryName(c, calleeOf(c, call)) : undefined,
)

/** A call of modelcast's that works on something, as `User.extend(fields)` does on `User`. */
export interface Operation {
  readonly name: string
  /** The receiver of a method, or the first argument of a function. */
  readonly subject: ts.Expression
  /** The arguments but for the subject. */
  readonly args: readonly ts.Expression[]
}

/** Reads a method's call and a function's call alike. */
export const operationAt: (c: Compiler, call: ts.Node | undefined) => Operation | undefined = cached((c, call) => {
  if (!is(c, call, 'CallExpression')) return undefined
  const name = libraryCall(c, call)
  if (name === undefined) return undefined
  const callee = bare(c, call.expression)
  const isMethod = is(c, callee, 'PropertyAccessExpression') && is(c, calleeOf(c, call), 'MethodSignature')
  const [subject, ...args] = isMethod ? [callee.expression, ...call.arguments] : call.arguments
  return subject && { name, subject, args }
})
