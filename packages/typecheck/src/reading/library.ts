import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { type Compiler, cached, is } from '../compiler/compiler'
import { keyOf } from '../compiler/syntax'
import { instanceTypeOf, propertyType, typeAt } from '../compiler/types'

const INSTALLED = /\/(?:@modelcast\/[\w-]+|node_modules\/modelcast)\/(?!.*\/node_modules\/)/
const LINKED = /^(.*)\/(?:core|dataclass|frozen|types)\/(?:dist|src)\//

/** Whether a type is that of a `t` type or a model class. */
export const isType: (c: Compiler, type: ts.Type) => boolean = cached(
  (c, type) => c.checker.getPropertyOfType(type, '~flags') !== undefined,
)

/** The type of the value that a `t` type or a model class parses to. */
export function valueTypeOf(c: Compiler, type: ts.Type): ts.Type | undefined {
  return type.flags & c.TypeFlags.Any ? type : (propertyType(c, type, '~value') ?? instanceTypeOf(c, type))
}

/**
 * Whether a declaration is modelcast's own. A package that is linked, not installed, has no name in its path. It is
 * known by lying beside the one that declares the `witness`, which is any `t` type, model class or instance.
 */
export function isLibrary(c: Compiler, declaration: ts.Node, witness: () => ts.Type): boolean {
  const { fileName } = declaration.getSourceFile()
  if (INSTALLED.test(fileName)) return true
  const home = LINKED.exec(fileName)?.[1]
  return home !== undefined && home === homeOf(c, witness())
}

const homeOf = cached((c, witness: ts.Type) => {
  const mark = c.checker.getPropertyOfType(witness, '~flags') ?? c.checker.getPropertyOfType(witness, '~model')
  return LINKED.exec(c.declarationOf(mark)?.getSourceFile().fileName ?? '')?.[1]
})

/** The name that modelcast declares a function or a class under, whatever the caller has renamed it to. */
export function libraryName(c: Compiler, declaration: ts.Node | undefined, witness: () => ts.Type): string | undefined {
  if (!declaration || !isLibrary(c, declaration, witness)) return undefined
  const named = is(c, declaration, 'Constructor', 'ArrowFunction') ? declaration.parent : declaration
  // A bundler of declarations numbers the names that it finds twice.
  return keyOf(c, named)?.replace(/\$\d+$/, '')
}

/** The name of the builder, modifier, class factory or other function of modelcast's that a call runs. */
export const libraryCall: (c: Compiler, call: ts.CallExpression) => string | undefined = cached((c, call) =>
  libraryName(c, calleeOf(c, call), () => witnessFor(c, call)),
)

/** A call gives a type, unless it makes a decorator. That one is given fields. */
function witnessFor(c: Compiler, call: ts.CallExpression): ts.Type {
  const [fields] = is(c, call.parent, 'Decorator') ? call.arguments : []
  const [field] = fields ? c.checker.getPropertiesOfType(typeAt(c, fields)) : []
  return field ? c.checker.getTypeOfSymbol(field) : typeAt(c, call)
}
