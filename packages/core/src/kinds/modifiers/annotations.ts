import { requireFunction } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import type { Messages } from '../../def/config'
import type { AnnotatedDef, Def, EncodeDef, HasDef } from '../../def/def'
import type { Alias, AnySelection, Meta } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { forcing, type Mode } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import { concealing, hiding } from '../../issues/conceal'
import { withMessages } from '../../issues/messages'
import { isHidden } from '../../issues/redact'

type Annotation = Omit<AnnotatedDef, 'kind' | 'inner' | typeof PARSER>

function annotate(inner: Def, annotation: Annotation): AnnotatedDef {
  return { kind: 'annotated', inner, ...annotation, [PARSER]: annotatedParser }
}

/** The type, with a name on the wire. */
export const alias = (inner: Def, name: Alias): AnnotatedDef => annotate(inner, { alias: name })

/** The type, described for JSON Schema and other tools. */
export const meta = (inner: Def, given: Meta): AnnotatedDef => annotate(inner, { meta: Object.freeze({ ...given }) })

/** The type, with its own message for some issue codes. */
export const messages = (inner: Def, given: Messages): AnnotatedDef => annotate(inner, { messages: given })

/** The type of a field that cannot be assigned. */
export const readonly = (inner: Def): AnnotatedDef => annotate(inner, { readonly: true })

/** The type, with no coercion. */
export const strict = (inner: Def): AnnotatedDef => annotate(inner, { strict: true })

/** The type, left out of dumps, logs and issues: whole, or in some parts. */
export const exclude = (inner: Def, parts?: AnySelection): AnnotatedDef => annotate(inner, { exclude: parts ?? true })

/** The type, with only some parts in dumps. */
export const include = (inner: Def, parts: AnySelection): AnnotatedDef => annotate(inner, { include: parts })

/** The type, with its own JSON form. */
export function encode(inner: Def, write: EncodeDef['encode'], wire?: HasDef): EncodeDef {
  return {
    kind: 'encode',
    inner,
    encode: requireFunction(write, '.encode'),
    wire: wire && defOf(wire),
    [PARSER]: annotatedParser,
  }
}

/** Of the annotations, only `strict`, `messages` and those that hide a value matter to a parse. */
function annotatedParser(def: AnnotatedDef | EncodeDef, mode: Mode): Parser {
  const inner = parserFor(
    def.inner,
    def.kind === 'annotated' && def.strict && mode.forced !== 'lax' ? forcing(mode, 'strict') : mode,
  )
  if (def.kind === 'annotated' && def.messages) return { parse: withMessages(def, inner.parse), guard: inner.guard }
  if (!isHidden(def)) return inner
  // A field that is excluded whole is hidden as a secret is.
  const isExcluded = def.kind === 'annotated' && def.exclude === true
  return { parse: isExcluded ? hiding(def.inner, inner.parse) : concealing(inner.parse), guard: inner.guard }
}
