import type ts from 'typescript'
import { type Compiler, cached, is } from './compiler'
import { eachNode } from './syntax'

/** The other places in a name's file that have the same text, whether or not they mean the same thing. */
export function usesInFile(c: Compiler, name: ts.Node): ts.Node[] {
  return usesIn(c, [name.getSourceFile()], name)
}

/** The same, in all of the program's own files. */
export function usesInProgram(c: Compiler, name: ts.Node): ts.Node[] {
  const text = name.getText()
  return usesIn(
    c,
    c.files.filter((file) => file.text.includes(text)),
    name,
  )
}

function usesIn(c: Compiler, files: readonly ts.SourceFile[], name: ts.Node): ts.Node[] {
  return files.flatMap((file) => identifiersIn(c, file).get(name.getText()) ?? []).filter((use) => use !== name)
}

const identifiersIn = cached((c, file: ts.SourceFile) => {
  const byName = new Map<string, ts.Node[]>()
  eachNode(file, (node) => {
    if (is(c, node, 'Identifier', 'PrivateIdentifier') && !byName.get(node.text)?.push(node))
      byName.set(node.text, [node])
  })
  return byName
})
