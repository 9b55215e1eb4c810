import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

/** An entry point of a package, and its built declarations. */
interface Entry {
  readonly specifier: string
  readonly file: string
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : Number(a.name > b.name))

/** The entry points of a package that have declarations for ESM. */
export function entriesOf(folder: string): Entry[] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.entries<{ import?: { types?: string } }>(exports).flatMap(([path, { import: esm }]) =>
    esm?.types ? [{ specifier: name + path.slice(1), file: join(folder, esm.types) }] : [],
  )
}

/** Makes a function that lists the exports of a built package, and then every declaration of its own that they reach. */
export function apiLister(folders: readonly string[]): (folder: string) => string {
  const files = folders.flatMap(entriesOf).map(({ file }) => file)
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  function exportsOf({ file }: Entry): ts.Symbol[] {
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`${file} is missing. Build the packages first: npm run setup.`)
    return checker.getExportsOfModule(module).sort(byName)
  }

  function exportLine(symbol: ts.Symbol): string {
    const { name, flags } = targetOf(symbol)
    const isRenamed = name !== symbol.name && !(flags & ts.SymbolFlags.ValueModule)
    return `  ${flags & ts.SymbolFlags.Value ? '' : 'type '}${isRenamed ? `${name} as ` : ''}${symbol.name}`
  }

  return (folder) => {
    const dist = join(folder, 'dist').replaceAll('\\', '/')
    const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
      (symbol.declarations ?? [])
        .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
        .filter((node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(dist))
        .filter((node) => !ts.isModuleDeclaration(node))

    const entries = entriesOf(folder)
    const reached = new Set(entries.flatMap(exportsOf).map(targetOf))
    function follow(node: ts.Node): void {
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
      if (symbol) reached.add(targetOf(symbol))
      ts.forEachChild(node, follow)
    }
    for (const symbol of reached) statementsOf(symbol).forEach(follow)

    const lists = entries.map((entry) => [`${entry.specifier} exports`, ...exportsOf(entry).map(exportLine)].join('\n'))
    const declarations = [...reached]
      .sort(byName)
      .flatMap(statementsOf)
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    return `${[...lists, ...declarations].join('\n\n')}\n`
  }
}
