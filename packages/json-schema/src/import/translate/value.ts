import type { Type } from '@modelcast/core'
import * as t from '@modelcast/core/t'
import { isFormat } from '../checks/formats'
import type { Keywords } from '../checks/keywords'
import type { JsonType, Part, Schema } from '../read/schema'
import { arrayType } from './arrays'
import { conforming, NEVER, unionOf } from './builders'
import { choiceKeywords, choiceType } from './choices'
import { hintedCall, hintOf } from './conversions'
import { objectType } from './objects'
import { ANY_TYPE, all, constrainedTypes, listedValues, statedTypes, typeOfValue } from './parts'
import { literalsOf, literalType, numberType, stringType } from './scalars'
import type { Translator } from './translator'

function conditionsOf({ not, if: test, then, else: otherwise }: Part, translator: Translator): Keywords[] {
  const condition = (schema: Schema | undefined): Type | undefined => schema && translator.condition([schema])
  const found: Keywords[] = not ? [{ not: condition(not) }] : []
  if (!test || !(then || otherwise)) return found
  // biome-ignore lint/suspicious/noThenProperty: the keyword has this name
  return [...found, { if: condition(test), then: condition(then), else: condition(otherwise) }]
}

/** The type for the parts' keywords about strings, numbers, arrays and objects. */
function typeBySort(parts: readonly Part[], parents: readonly Schema[], translator: Translator): Type {
  const { isExact, isPrinted, isForConditions, formats } = translator.style
  function ofSort(sort: JsonType): Type {
    if (sort === 'string') return stringType(parts, translator)
    if (sort === 'array') return arrayType(parts, translator)
    if (sort === 'object') return objectType(parts, parents, translator)
    if (sort === 'boolean') return t.boolean()
    if (sort === 'null') return t.null()
    return numberType(parts, sort === 'integer', isExact)
  }

  const stated = statedTypes(parts)
  if (stated) return stated.length === 1 ? ofSort(stated[0] as JsonType) : unionOf(stated.map(ofSort))
  const constrained = constrainedTypes(parts, formats !== 'ignore' && all(parts, 'format').some(isFormat))
  if (constrained.length === 0) return t.unknown()
  // Who writes `properties` with no `type` means an object, but a validator lets every other value pass.
  if (!isExact) return unionOf(constrained.map(ofSort))
  if ((isPrinted && !isForConditions) || formats === 'convert') return unionOf(ANY_TYPE.map(ofSort))
  // A union would add an issue for each sort that the value is not.
  return conforming(t.unknown(), [
    { byType: Object.fromEntries(constrained.map((sort) => [sort, ofSort(sort).strict()])) },
  ])
}

/** The type of a value that fits all of some parts. `parents` are the named schemas that some of them come from. */
export function valueType(parts: readonly Part[], parents: readonly Schema[], translator: Translator): Type {
  const hint = hintOf(parts, translator)
  const call = hint && hintedCall(hint)
  if (call) return translator.note(call.make(), { call })
  if (hint?.builder === 'secret') return t.secret(stringType(parts, translator))
  if (hint?.isStrict) return typeBySort(parts, parents, translator).strict()

  if (statedTypes(parts)?.length === 0) return NEVER
  const literals = literalsOf(parts, translator)
  const choices = all(parts, 'choice')
  const shared = choices.length > 0 ? parts.filter((part) => !part.choice) : parts
  const hasFields = (some: readonly Part[]): boolean => some.some((part) => part.properties?.size || part.choice)
  // A choice that only says which of an object's keys go together is a condition on that object, not a union of copies.
  const union = literals
    ? undefined
    : choices.find(({ members }) => !hasFields(shared) || hasFields(translator.partsOf(members)))
  // "Or null" multiplies nothing, so the other choices can go inside it.
  if (union?.members.length === 2 && union.members.some((one) => String(statedTypes(one.parts)) === 'null')) {
    return choiceType(
      union,
      parts.filter((part) => part.choice !== union),
      translator,
    )
  }
  const remaining = choices.filter((choice) => choice !== union).map((choice) => choiceKeywords(choice, translator))
  if (union) return conforming(choiceType(union, shared, translator), remaining)

  for (const part of parts) remaining.push(...conditionsOf(part, translator))
  if (literals) return conforming(literalType(literals, hint), remaining)
  const listed = listedValues(parts)
  if (!listed) return conforming(typeBySort(parts, parents, translator), remaining)
  const sorts = { ...(parts[0] as Part), type: [...new Set(listed.map(typeOfValue))] }
  return conforming(typeBySort([sorts, ...parts.slice(1)], parents, translator), [{ enum: listed }, ...remaining])
}
