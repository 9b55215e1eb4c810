import type { Def, Meta } from '@modelcast/core'
import { isWrapper, type ObjectDef } from '@modelcast/core/kit'
import type { Note } from '@modelcast/json-schema/kit'
import { commentText, docComment, valueText } from './text'

/** What the translation noted about its defs. */
export type Notes = ReadonlyMap<Def, Note>

/** A def that can be a class: an object, and what was put around it. */
export interface ClassOutline {
  readonly object: ObjectDef
  /** A class cannot take null, so each place that uses it does. */
  readonly isNullable: boolean
  /** The arguments of `conformsTo`, for its `prepare`. */
  readonly keywords: readonly object[]
}

/** A def, and then each def that its modifiers wrap. */
export function layersOf(def: Def): Def[] {
  return isWrapper(def) ? [def, ...layersOf(def.inner)] : [def]
}

/** The keywords that a `before` hook of the translation checks. */
export function keywordsOf(def: Def): readonly object[] {
  return (def.kind === 'before' && (def.run as { keywords?: object[] }).keywords) || []
}

/** A def as a class, if it is an object. */
export function classOutline(def: Def): ClassOutline | undefined {
  const layers = layersOf(def)
  const object = layers.at(-1)
  const nullable = layers.findIndex(({ kind }) => kind === 'nullable')
  // Keywords that are checked outside `.nullable()` may rule null out.
  if (object?.kind !== 'object' || layers.slice(0, Math.max(nullable, 0)).some(({ kind }) => kind === 'before'))
    return undefined
  return { object, isNullable: nullable !== -1, keywords: layers.flatMap(keywordsOf) }
}

/** The comments above a field or a declaration: what was skipped, and then its description. */
export function commentsOn(def: Def, notes: Notes, tags: readonly string[] = []): string {
  const layers = layersOf(def)
  const metas = layers.map((layer): Meta => (layer.kind === 'annotated' && layer.meta) || {})
  const description = metas.find((meta) => meta.description)?.description
  const skipped = layers.flatMap((layer) => skippedIn(layer, notes)).map((remark) => `// ${remark}\n`)
  return (
    skipped.join('') + docComment(description, metas.some((meta) => meta.deprecated) ? [...tags, '@deprecated'] : tags)
  )
}

/** A remark for each keyword that was skipped at a def. */
export function skippedIn(def: Def, notes: Notes): string[] {
  return (notes.get(def)?.skipped ?? []).map(({ pointer }) => `Not carried over: ${commentText(pointer)}`)
}

/** The tag for a default that the field does not fill in. */
export function defaultTag(value: unknown): string {
  return `@default ${commentText(valueText(value))}`
}
