import { type Alias, type Def, toConstantCase, toPascal, toSnake } from '@modelcast/core'
import { getOwn, memoize, type ObjectDef, typeFor, type Values } from '@modelcast/core/kit'
import { fieldName, Names } from './names'
import { classOutline, layersOf, type Notes } from './outline'

const GENERATORS = { none: String, toSnake, toPascal, toConstantCase } satisfies Record<
  string,
  (name: string) => string
>
type Generator = keyof typeof GENERATORS

/** A key of an object, as a field. */
export interface PrintedField {
  readonly key: string
  readonly name: string
  readonly def: Def
  readonly alias: Alias | undefined
  /** Whether a parent has it already, just as it is here. */
  readonly isInherited: boolean
}

/** How an object is declared. */
export interface Layout {
  /** By key, with the inherited ones. */
  readonly fields: ReadonlyMap<string, PrintedField>
  readonly generator: Generator
  /** All of its config but the generator, with what it inherits. */
  readonly config: Values
  readonly parents: readonly Parent[]
}

/** A class that another extends. */
export interface Parent {
  /** The lazy def that stands for it. */
  readonly reference: Def
  readonly layout: Layout
}

/** Whether two fields' defs print the same type. Each has wrappers of its own around one shared def. */
function isSameField(one: Def, other: Def, notes: Notes): boolean {
  const essence = (def: Def): unknown[] =>
    layersOf(def).flatMap((layer) => {
      if (layer.kind === 'annotated') return layer.strict ?? []
      if (layer.kind === 'optional') return JSON.stringify(notes.get(layer)?.default) ?? 'optional'
      return layer.kind === 'lazy' && !notes.get(layer)?.target ? essence(layer.get()) : layer
    })
  const [first, second] = [essence(one), essence(other)]
  return first.length === second.length && first.every((layer, index) => layer === second[index])
}

const fits = (generator: Generator, fields: Iterable<PrintedField>): boolean =>
  [...fields].every(({ alias, name, key }) => alias !== undefined || GENERATORS[generator](name) === key)

/** Makes the function that lays out each object of one file. */
export function createLayouts(notes: Notes): (object: ObjectDef) => Layout {
  /** The parents that an object can extend. Each must agree with the earlier ones on names and keys. */
  function parentsOf(object: ObjectDef): Parent[] {
    const parents: Parent[] = []
    for (const given of notes.get(object)?.parents ?? []) {
      let reference = layersOf(given).at(-1) as Def
      // A schema that is only a reference is another name for its target.
      for (let next = reference; next.kind === 'lazy'; next = layersOf(next.get()).at(-1) as Def) reference = next
      const outline = reference.kind === 'lazy' ? classOutline(reference.get()) : undefined
      if (!outline || outline.keywords.length > 0) continue
      const layout = layoutOf(outline.object)
      const fields = [...layout.fields.values()]
      const earlier = parents.flatMap((parent) => [...parent.layout.fields.values()])
      const [keys, names] = [new Set(earlier.map(({ key }) => key)), new Set(earlier.map(({ name }) => name))]
      const isUsable =
        fields.every(({ key, name }) => Object.hasOwn(object.fields, key) && !keys.has(key) && !names.has(name)) &&
        generatorsFor([...parents, { reference, layout }]).length > 0
      if (isUsable) parents.push({ reference, layout })
    }
    return parents
  }

  const layoutOf = memoize((object: ObjectDef): Layout => {
    const { hint, keepsKeys } = notes.get(object) ?? {}
    const parents = keepsKeys ? [] : parentsOf(object)
    const inherited = new Map(parents.flatMap(({ layout }) => [...layout.fields]))
    const names = new Names()
    for (const { name } of inherited.values()) names.take(name)
    const ownKeys = Object.keys(object.fields).filter((key) => !inherited.has(key))
    const ownNames = names.takeAll(ownKeys, (key) =>
      keepsKeys && !(key in Object.prototype || key === 'toJSON')
        ? key
        : fieldName(getOwn(hint?.names ?? {}, key) ?? key),
    )
    const nameOf = new Map(ownKeys.map((key, index) => [key, ownNames[index] as string]))

    const aliasCount = (generator: Generator): number =>
      [...nameOf].filter(([key, name]) => GENERATORS[generator](name) !== key).length
    const generator = generatorsFor(parents).reduce((best, next) => (aliasCount(next) < aliasCount(best) ? next : best))

    const fields = Object.entries(object.fields).map(([key, def]): [string, PrintedField] => {
      const above = inherited.get(key)
      const name = above?.name ?? (nameOf.get(key) as string)
      const alias = getOwn(hint?.aliases ?? {}, key) ?? (GENERATORS[generator](name) === key ? undefined : key)
      const isSameAlias = JSON.stringify(alias ?? above?.alias) === JSON.stringify(above?.alias ?? alias)
      const isInherited =
        above !== undefined &&
        isSameAlias &&
        fits(generator, [above]) &&
        (hint?.inherited?.includes(key) || isSameField(def, above.def, notes))
      return [key, { key, name, def, alias: alias ?? above?.alias, isInherited }]
    })
    return {
      fields: new Map(fields),
      generator,
      config: { ...object.config, ...(object.extras && { extra: typeFor(object.extras) }), ...hint?.config },
      parents,
    }
  })
  return layoutOf
}

/** The generators that a child may have: its first parent's if that has one, and only those that keep every inherited key. */
function generatorsFor(parents: readonly Parent[]): Generator[] {
  const inherited = parents[0]?.layout.generator ?? 'none'
  const candidates = inherited === 'none' ? (Object.keys(GENERATORS) as Generator[]) : [inherited]
  return candidates.filter((generator) => parents.every(({ layout }) => fits(generator, layout.fields.values())))
}
