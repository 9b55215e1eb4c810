import { type Def, isWrapper, traitsOf } from '@modelcast/core/kit'

/** Whether a value of this type may be written as nothing at all. */
export function mayGoUnwritten(def: Def): boolean {
  const traits = traitsOf(def)
  if (traits.presence === 'optional' || (traits.default && traits.default.default === undefined)) return true
  let link = def
  while (isWrapper(link) && link.kind !== 'encode') link = link.inner
  return link.kind === 'encode' && link.wire !== undefined && mayGoUnwritten(link.wire)
}
