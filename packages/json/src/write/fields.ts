import {
  type Code,
  classify,
  compile,
  emitHasPrototype,
  type Field,
  type FieldedDef,
  fieldsOf,
  isObject,
  join,
  js,
  keepsExtras,
  local,
  MAX_DEPTH,
  type ModelDef,
  takesNull,
} from '@modelcast/core/kit'
import { concat, type Inline, isFixed, type Piece, type Variant, type Write, type Writer, walking } from './pieces'

/** A field, as generated code writes it. */
interface Member {
  readonly field: Field
  readonly key: string
  readonly value: Code
  /** Whether its value may be undefined, and then is left out. */
  readonly isOptional: boolean
  /** Its value, or undefined if the call leaves it out. */
  readonly read: Code
  readonly write: Write
  readonly inline: Inline | undefined
}

/** Writes a model or a `t.object`. */
export function fieldsWriter(def: FieldedDef, { byAlias, omits, writerFor }: Variant): Writer {
  const { stored, computed, nested } = fieldsOf(def)
  const { encoders, json, validateOnDump, extra } = def.config
  const fields = [...stored, ...computed].filter((field) => !field.excluded)
  const keyOf = (field: Field): string => (byAlias ? field.outputKey : field.name)
  // An object lists keys that are indexes first, whatever the order in which they were set.
  const isReordered = fields.some((field) => /^\d+$/.test(keyOf(field)))
  if (encoders || json || validateOnDump || extra === 'allow' || isReordered || nested.length > 0)
    return { write: walking(def) }
  if (def.kind === 'model' && def.root) return { write: rootWrite(def, writerFor((stored[0] as Field).def).write) }

  const members = fields.map((field, index): Member => {
    const { write, inline } = writerFor(field.def)
    const value = local(index)
    // A scalar that has no default and is not null stays in. One that is null against its type fails its guard.
    const mayBeOmitted =
      omits &&
      (!inline || computed.includes(field) || field.default !== undefined || field.catches || takesNull(field.def))
    const read = mayBeOmitted
      ? js`((${value} = object[${field.name}]) === undefined || walk.omits(${value}, ${field}, object) ? undefined : ${value})`
      : js`object[${field.name}]`
    const isOptional = mayBeOmitted || field.presence === 'optional'
    // A getter runs when its turn comes, and once, so it cannot be tested up front.
    return {
      field,
      key: keyOf(field),
      value,
      isOptional,
      read,
      write,
      inline: computed.includes(field) ? undefined : inline,
    }
  })
  const scalars = members.filter(({ inline }) => inline)
  const guards = scalars.map(({ isOptional, value, inline }) => {
    const guard = (inline as Inline).guard(value)
    return isOptional ? js` || !(${value} === undefined || ${guard})` : js` || !(${guard})`
  })
  const takesComma = members[0]?.inline !== undefined && !members[0].isOptional
  const fallback = js`return ${walking(def)}(isNext ? text + "," : text, object, walk, depth);`
  const write = compile<Write>(
    `write ${def.name}`,
    js`return function writeFields(text, object, walk, depth, isNext) {
  if (!${emitHasPrototype(js`object`, def.kind === 'model' ? def.class.prototype : Object.prototype)}) ${fallback}
  ${join(
    members.map(({ value, read, inline }) => (inline ? js`var ${value} = ${read};` : js`var ${value};`)),
    js` `,
  )}
  if (depth >= ${MAX_DEPTH} || ${keepsExtras}(object)${join(guards, js``)}) ${fallback}
  const start = text.length;
  ${membersCode(members, takesComma ? { test: js`isNext`, yes: ',{', no: '{' } : '{')}
}`,
  )
  return write ? { write, takesComma } : { write: walking(def) }
}

/** Members that are always there are joined in one expression. Only the others need a statement and a test. */
function membersCode(members: readonly Member[], opening: Piece): Code {
  const steps: Code[] = []
  const text = js`text`
  let pending: Piece[] = []
  let before: 'nothing' | 'perhaps' | 'something' = 'nothing'

  for (const { field, key: name, value, isOptional, read, write, inline } of members) {
    const lead = before === 'perhaps' ? ifEmpty('{', ',') : before === 'nothing' ? opening : ','
    const key = [lead, `${JSON.stringify(name)}:`]
    if (inline && !isOptional) {
      pending.push(...key, ...inline.pieces(value))
      before = 'something'
      continue
    }
    // A closing quote or bracket waits, to be joined with whichever text comes next.
    const tail = isFixed(pending.at(-1)) ? pending.splice(-1) : []
    if (pending.length > 0) steps.push(js`text = ${concat([text, ...pending])};`)
    pending = []
    const without = concat([text, ...tail])
    steps.push(
      inline
        ? js`text = ${value} === undefined ? ${without} : ${concat([text, ...tail, ...key, ...inline.pieces(value)])};`
        : js`walk.path[depth] = ${field.name};
  text = ${write}(${concat([text, ...tail, ...key])}, ${read}, walk, depth + 1) ?? ${without};`,
    )
    if (before === 'nothing') before = 'perhaps'
  }
  const end = before === 'something' ? '}' : ifEmpty('{}', '}')
  return join([...steps, js`return ${concat([text, ...pending, end])};`], js`\n  `)
}

function ifEmpty(yes: string, no: string): Piece {
  return { test: js`text.length === start`, yes, no }
}

function rootWrite(def: ModelDef, writeRoot: Write): Write {
  const fallback = walking(def)
  return (text, model, walk, depth) => {
    const isUsual = isObject(model) && Object.getPrototypeOf(model) === def.class.prototype && depth < MAX_DEPTH
    const root = isUsual ? (model as { root: unknown }).root : undefined
    // A model in a root model takes a level of the limit but no key of the path, which only the walker tracks.
    return root === undefined || classify(root) === 'model'
      ? fallback(text, model, walk, depth)
      : writeRoot(text, root, walk, depth)
  }
}
