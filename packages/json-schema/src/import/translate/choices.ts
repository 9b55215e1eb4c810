import type { Type } from '@modelcast/core'
import type { Keywords } from '../checks/keywords'
import { type Choice, type JsonType, type Part, type Schema, schemaWith } from '../read/schema'
import { conforming, unionOf } from './builders'
import { canBeField, schemasFor } from './objects'
import { ANY_TYPE, all, covers, statedTypes } from './parts'
import { literalsOf } from './scalars'
import type { Translator } from './translator'

/** All that one member of a choice must fit. */
type Member = readonly Part[]

function areDistinct(lists: readonly (readonly unknown[] | undefined)[]): boolean {
  return lists.every((list) => list?.length) && new Set(lists.flat()).size === lists.flat().length
}

/** A key that tells objects apart: each member demands it, and takes values that no other does. */
function tagKeyOf(members: readonly Member[], stated: string | undefined, translator: Translator): string | undefined {
  const { isExact } = translator.style
  const isObject = (parts: Member): boolean =>
    String(statedTypes(parts) ?? (isExact ? '' : 'object')) === 'object' &&
    !parts.some((part) => part.choice || part.enum)
  if (members.length < 2 || !members.every(isObject)) return undefined
  const tagsOf = (parts: Member, key: string): unknown[] | undefined => {
    // pydantic lists no tag as required that has a default, though its unions demand it.
    const isDemanded = (!isExact && key === stated) || parts.some((part) => part.required?.includes(key))
    return isDemanded ? literalsOf(translator.partsOf(schemasFor(key, parts)), translator) : undefined
  }
  return [stated ?? [], ...all(members[0] as Member, 'required')]
    .flat()
    .find(
      (key) =>
        canBeField(key, translator) &&
        tagsOf(members[0] as Member, key) &&
        areDistinct(members.map((parts) => tagsOf(parts, key))),
    )
}

/** Whether no value can fit two members, going by their types and the values that they list. */
function areDisjoint(members: readonly Member[], translator: Translator): boolean {
  const sortsOf = (parts: Member): JsonType[] =>
    ANY_TYPE.filter((sort) => covers(statedTypes(parts) ?? ANY_TYPE, sort === 'number' ? 'integer' : sort))
  return areDistinct(members.map(sortsOf)) || areDistinct(members.map((parts) => literalsOf(parts, translator)))
}

/** The tag that OpenAPI's discriminator gives a member whose own schema lists none. */
function impliedTag(member: Schema, { discriminator }: Choice, translator: Translator): readonly Part[] {
  const tags = discriminator?.tags.get(member)
  if (!discriminator || !tags || translator.style.isExact) return []
  const { key } = discriminator
  const parts = translator.partsOf([member])
  const listed = literalsOf(translator.partsOf(schemasFor(key, parts)), translator)
  // The members may share one enum of all the tags, from their parent.
  const isSettled = listed && (listed.length === tags.length || !tags.every((tag) => listed.includes(tag)))
  if (isSettled || parts.some((part) => part.choice)) return []
  return schemaWith({ properties: new Map([[key, schemaWith({ enum: tags })]]), required: [key] }).parts
}

/** A choice as keywords to check. */
export function choiceKeywords({ members, isExclusive }: Choice, translator: Translator): Keywords {
  return { [isExclusive ? 'oneOf' : 'anyOf']: members.map((member) => translator.condition([member])) }
}

/** A choice as a union. Each member must also fit `shared`, the parts beside the choice. */
export function choiceType(choice: Choice, shared: readonly Part[], translator: Translator): Type {
  const members = choice.members.map((schema) => {
    const beside = [...shared, ...impliedTag(schema, choice, translator)]
    return { type: translator.typeOf([schema], beside), parts: [...beside, ...translator.partsOf([schema])] }
  })
  const notNull = members.filter(({ type }) => type.def.kind !== 'null').map(({ parts }) => parts)
  const tagKey = tagKeyOf(notNull, choice.discriminator?.key, translator)
  const union = unionOf(
    members.map(({ type }) => type),
    tagKey,
  )
  if (!choice.isExclusive || !translator.style.isExact) return union
  const isTagged = tagKey !== undefined && members.length - notNull.length < 2
  const cannotOverlap =
    isTagged ||
    areDisjoint(
      members.map(({ parts }) => parts),
      translator,
    )
  return cannotOverlap ? union : conforming(union, [choiceKeywords(choice, translator)])
}
