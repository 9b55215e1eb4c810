import type { Evaluated } from '../checks/keywords'
import type { Part, Schema } from '../read/schema'
import { all, defined } from './parts'
import type { Translator } from './translator'

type Keyword = 'unevaluatedProperties' | 'unevaluatedItems'

/** What the keywords beside an `unevaluated…` one see to, with those of the schemas that they apply to the same value. */
export function evaluatedBeside(asker: Part, keyword: Keyword, translator: Translator): Evaluated {
  const nonEmpty = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined)

  function branch(schema: Schema | undefined, when: () => Evaluated): Evaluated[] {
    const evaluated = schema ? evaluatedBy(schema) : {}
    return Object.keys(evaluated).length > 0 ? [{ ...when(), ...evaluated }] : []
  }

  function branchesOf({ choice, dependentSchemas, if: test, then, else: otherwise }: Part): Evaluated[] {
    const fitting = (schema: Schema) => (): Evaluated => ({ if: translator.condition([schema]) })
    return [
      (choice?.members ?? []).flatMap((member) => branch(member, fitting(member))),
      [...(dependentSchemas ?? [])].flatMap(([ifKey, schema]) => branch(schema, () => ({ ifKey }))),
      test ? branch(test, fitting(test)) : [],
      test ? branch(then, fitting(test)) : [],
      test ? branch(otherwise, () => ({ unless: translator.condition([test]) })) : [],
    ].flat()
  }

  function evaluatedBy(schema: Schema): Evaluated {
    const parts = translator.partsOf([schema])
    translator.spend(1 + parts.length)
    const rest = keyword === 'unevaluatedItems' ? 'items' : 'additionalProperties'
    if (parts.some((part) => part[rest] || (part !== asker && part[keyword]))) return { all: true }
    const branches = nonEmpty(parts.flatMap(branchesOf))
    if (keyword === 'unevaluatedProperties') {
      const keysOf = (name: 'properties' | 'patternProperties'): string[] | undefined =>
        nonEmpty(all(parts, name).flatMap((table) => [...table.keys()]))
      return defined({ keys: keysOf('properties'), patterns: keysOf('patternProperties'), branches })
    }
    const items = all(parts, 'prefixItems').reduce((most, { length }) => Math.max(most, length), 0)
    const contains = all(
      parts.filter((part) => part.containsEvaluates),
      'contains',
    )
    return defined({
      items: items || undefined,
      contains: nonEmpty(contains.map((one) => translator.condition([one]))),
      branches,
    })
  }

  return evaluatedBy(asker.owner)
}
