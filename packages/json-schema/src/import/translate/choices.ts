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

/** The objects that a member can be: itself, or the members of its own choice. Undefined if it can be anything else. */
function objectsIn(parts: Member, translator: Translator, isNested = false): Member[] | undefined {
  const [choice, ...others] = all(parts, 'choice')
  if (others.length > 0 || (choice && isNested) || parts.some((part) => part.enum)) return undefined
  if (!choice)
    return String(statedTypes(parts) ?? (translator.style.isExact ? '' : 'object')) === 'object' ? [parts] : undefined
  const shared = parts.filter((part) => !part.choice)
  const objects = choice.members.map(
    (member) => objectsIn([...shared, ...translator.partsOf([member])], translator, true)?.[0],
  )
  return objects.length > 0 && objects.every((object) => object !== undefined) ? objects : undefined
}

/** A key that tells objects apart: each member demands it, and takes values that no other does. */
function tagKeyOf(members: readonly Member[], stated: string | undefined, translator: Translator): string | undefined {
  const groups = members.map((parts) => objectsIn(parts, translator))
  if (groups.length < 2 || !groups.every((group) => group !== undefined)) return undefined
  function tagsOf(objects: readonly Member[], key: string): unknown[] | undefined {
    const lists = objects.map((parts) => {
      // pydantic lists no tag as required that has a default, though its unions demand it.
      const isDemanded =
        (!translator.style.isExact && key === stated) || parts.some((part) => part.required?.includes(key))
      return isDemanded ? literalsOf(translator.partsOf(schemasFor(key, parts)), translator) : undefined
    })
    return lists.every((list) => list?.length) ? [...new Set(lists.flat())] : undefined
  }
  const first = groups[0] as Member[]
  return [stated ?? [], ...all(first[0] as Member, 'required')]
    .flat()
    .find(
      (key) =>
        canBeField(key, translator) && tagsOf(first, key) && areDistinct(groups.map((group) => tagsOf(group, key))),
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
