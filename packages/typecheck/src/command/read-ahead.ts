import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { outlineOf } from '../compiler/outline'
import type { Together } from '../compiler/questions'
import { declarationAt } from '../reading/declarations'
import { parsedValue } from '../reading/inputs'
import { libraryCall, valueTypeOf } from '../reading/library'
import { shapeOfClass } from '../reading/shape'
import { aliasOf } from '../reading/wire-keys'

/** Reads what most rules start from, for all files at once: what each call runs, each model, and each field's type. */
export function readAhead(c: Compiler, files: readonly ts.SourceFile[], together: Together): void {
  const sites = files.flatMap((file) => outlineOf(c, file).sites)
  const calls = sites.filter((site) => is(c, site, 'CallExpression'))
  const classes = sites.filter((site) => is(c, site, 'ClassDeclaration', 'ClassExpression'))

  // Every `t.string(…)` would be stopped at the same questions, so one goes first.
  const callees = files.flatMap((file) =>
    distinctBy(
      outlineOf(c, file).sites.filter((site) => is(c, site, 'CallExpression')),
      ({ expression: { pos, end } }) => file.text.slice(pos, end),
    ),
  )
  together(callees, (call) => libraryCall(c, call))
  together(calls, (call) => [libraryCall(c, call), declarationAt(c, call)])
  together(classes, (site) => shapeOfClass(c, site))
  together(calls, (call) => parsedValue(c, call))

  const fields = calls.flatMap((call) => [...(declarationAt(c, call)?.shape.fields.values() ?? [])])
  together(fields, (field) => field.type)
  together(
    distinctBy(fields, (field) => field.type),
    (field) => [aliasOf(c, field), valueTypeOf(c, field.type)],
  )
}

function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.toReversed().map((item) => [keyOf(item), item])).values()]
}
