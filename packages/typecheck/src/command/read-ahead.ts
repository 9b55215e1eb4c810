import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { outlineOf } from '../compiler/outline'
import type { Together } from '../compiler/questions'
import { isFunction } from '../compiler/syntax'
import { resultsOf, typeAt } from '../compiler/types'
import { declarationAt } from '../reading/declarations'
import { parsedValue, validates } from '../reading/inputs'
import { libraryCall, valueTypeOf } from '../reading/library'
import { originOf } from '../reading/origin'
import { shapeOfClass } from '../reading/shape'
import { aliasOf, hasFlag } from '../reading/wire-keys'
import { isLoose } from '../rules/any-field'

/** Reads what most rules start from, for all files at once: what each call runs, each model, each field's type, and each argument. */
export function readAhead(c: Compiler, files: readonly ts.SourceFile[], together: Together): void {
  const sites = files.flatMap((file) => outlineOf(c, file).sites)
  const calls = sites.filter((site) => is(c, site, 'CallExpression'))
  const constructions = sites.filter((site) => is(c, site, 'NewExpression'))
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
  together(constructions, (call) => validates(c, call))

  const fields = calls.flatMap((call) => [...(declarationAt(c, call)?.shape.fields.values() ?? [])])
  together(fields, (field) => field.type)
  const fieldOfEachType = distinctBy(fields, (field) => field.type)
  together(fieldOfEachType, (field) => [aliasOf(c, field), hasFlag(c, field, 'optional')])
  together(fieldOfEachType, (field) => isLoose(c, valueTypeOf(c, field.type) ?? field.type))

  const judged = [
    ...calls.filter((call) => libraryCall(c, call)),
    ...constructions.filter((call) => validates(c, call)),
  ]
  const given = judged.flatMap((call) => [...(call.arguments ?? [])])
  together(
    given.filter((node) => is(c, node, 'Identifier')),
    (node) => originOf(c, { node }),
  )
  together(
    given.filter((node) => isFunction(c, node)),
    (node) => resultsOf(c, typeAt(c, node)),
  )
}

function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.toReversed().map((item) => [keyOf(item), item])).values()]
}
