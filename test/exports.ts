import ts from 'typescript'
import type { Entry } from './entries'

/** The names that a module exports. A class is among the values. */
export interface Exports {
  readonly values: string[]
  readonly types: string[]
}

/** What the built declarations of some entry points export, by specifier. */
export function declaredExports(entries: readonly Entry[]): Record<string, Exports> {
  const files = entries.map(({ file }) => file)
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  const isValue = (symbol: ts.Symbol): boolean =>
    Boolean(
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value,
    )
  const namesOf = (symbols: ts.Symbol[]): string[] => symbols.map(({ name }) => name).sort()

  return Object.fromEntries(
    entries.map(({ specifier, file }) => {
      const source = program.getSourceFile(file)
      const module = source && checker.getSymbolAtLocation(source)
      if (!module) throw new Error(`${file} is missing. Build the packages first: npm run setup.`)
      const all = checker.getExportsOfModule(module)
      return [specifier, { values: namesOf(all.filter(isValue)), types: namesOf(all.filter((one) => !isValue(one))) }]
    }),
  )
}
