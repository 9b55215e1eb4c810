import type { Def, Primitive, UnionDef } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { memoize } from '../../def/memoize'
import { delegatesOf, withDelegates } from '../../def/traverse'
import { misdeclared } from '../../issues/definition-error'
import { quote } from '../../issues/quote'
import { type Field, fieldsOf } from '../object/fields'

/** How a tagged union tells its members apart. */
export interface Tags {
  /** The name of the field that holds the tag. */
  readonly name: string
  /** That field, as each model among the members has it. */
  readonly fields: readonly Field[]
  readonly members: ReadonlyMap<Primitive, Def>
  /** The member for a tag that is absent or unknown. */
  readonly fallback: Def | undefined
}

/** The tags of a union that has a `discriminator`. A member without one of its own is a `DefinitionError`. */
export const tagsOf: (def: UnionDef) => Tags = /* @__PURE__ */ memoize((union: UnionDef): Tags => {
  const name = union.options.discriminator as string
  const fields: Field[] = []
  const members = new Map<Primitive, Def>()
  const fallback = union.members[union.fallback ?? -1]
  for (const member of union.members) {
    for (const def of endsOf(member)) {
      const field = hasFields(def) ? fieldsOf(def).byName.get(name) : undefined
      const choices = field ? endsOf(field.def) : []
      const label = hasFields(def) ? def.name : `t.${def.kind}`
      if (!field || !choices.every((choice) => 'values' in choice)) {
        if (member === fallback) continue
        throw misdeclared(
          `the union's member ${label} needs a literal or enum field named ${quote(name)}, the discriminator.`,
        )
      }
      if (field.path) throw misdeclared(`${label}.${name} is the union's discriminator, so its alias cannot be a path.`)
      fields.push(field)
      for (const tag of choices.flatMap((choice): readonly Primitive[] => choice.values)) {
        if ((members.get(tag) ?? member) !== member) {
          throw misdeclared(
            `${label} has the tag ${quote(tag)}, which an earlier member of the union has too. Change one.`,
          )
        }
        members.set(tag, member)
      }
    }
  }
  return { name, fields, members, fallback }
})

function endsOf(start: Def): Def[] {
  return withDelegates([start]).filter((def) => delegatesOf(def).length === 0)
}
