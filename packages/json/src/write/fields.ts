import {
  type Code,
  classify,
  compile,
  type Def,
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
} from '@modelcast/core/kit'
import { concat, type Inline, isFixed, type Piece, type Write, type Writer, walking } from './pieces'

/** A field, as generated code writes it. */
interface Member {
  readonly field: Field
  readonly value: Code
  readonly write: Write
  readonly inline: Inline | undefined
}

/** Writes a model or a `t.object`. */
export function fieldsWrite(def: FieldedDef, writerFor: (def: Def) => Writer): Write {
  const { stored, computed } = fieldsOf(def)
  const { encoders, json, validateOnDump, extra } = def.config
  const fields = [...stored, ...computed].filter((field) => !field.excluded)
  // An object lists keys that are indexes first, whatever the order in which they were set.
  const isReordered = fields.some(({ outputKey }) => /^\d+$/.test(outputKey))
  if (encoders || json || validateOnDump || extra === 'allow' || isReordered) return walking(def)
  if (def.kind === 'model' && def.root) return rootWrite(def, writerFor((stored[0] as Field).def).write)

  const members = fields.map((field, index): Member => {
    const { write, inline } = writerFor(field.def)
    // A getter runs when its turn comes, and once, so it cannot be tested up front.
    return { field, value: local(index), write, inline: computed.includes(field) ? undefined : inline }
  })
  const scalars = members.filter(({ inline }) => inline)
  const guards = scalars.map(({ field, value, inline }) => {
    const guard = (inline as Inline).guard(value)
    return field.presence === 'optional' ? js` || !(${value} === undefined || ${guard})` : js` || !(${guard})`
  })
  const fallback = js`return ${walking(def)}(text, object, path, depth);`
  return compile(
    `write ${def.name}`,
    js`return function writeFields(text, object, path, depth) {
  if (typeof object !== "object" || object === null || (object.constructor, Object.getPrototypeOf(object)) !== ${def.kind === 'model' ? def.class.prototype : Object.prototype}) ${fallback}
  ${join(
    scalars.map(({ field, value }) => js`const ${value} = object[${field.name}];`),
    js` `,
  )}
  if (depth >= ${MAX_DEPTH} || ${keepsExtras}(object)${join(guards, js``)}) ${fallback}
  const start = text.length;
  ${membersCode(members)}
}`,
  )
}

/** Members that are always there are joined in one expression. Only the others need a statement and a test. */
function membersCode(members: readonly Member[]): Code {
  const steps: Code[] = []
  const text = js`text`
  let pending: Piece[] = []
  let before: 'nothing' | 'perhaps' | 'something' = 'nothing'

  for (const { field, value, write, inline } of members) {
    const lead = before === 'perhaps' ? ifEmpty('{', ',') : before === 'nothing' ? '{' : ','
    const key = [lead, `${JSON.stringify(field.outputKey)}:`]
    if (inline && field.presence !== 'optional') {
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
        : js`path[depth] = ${field.name};
  text = ${write}(${concat([text, ...tail, ...key])}, object[${field.name}], path, depth + 1) ?? ${without};`,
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
  return (text, model, path, depth) => {
    const isUsual = isObject(model) && Object.getPrototypeOf(model) === def.class.prototype && depth < MAX_DEPTH
    const root = isUsual ? (model as { root: unknown }).root : undefined
    // A model in a root model takes a level of the limit but no key of the path, which only the walker tracks.
    return root === undefined || classify(root) === 'model'
      ? fallback(text, model, path, depth)
      : writeRoot(text, root, path, depth)
  }
}
