import { type Code, compile, type Def, isPlain, js, MAX_DEPTH } from '@modelcast/core/kit'
import { concat, type Inline, type Write, type Writer, walking } from './pieces'
import { escaped } from './scalar-text'

/** Writes an array. One of scalars can be written in place. */
export function arrayWriter(def: Def, item: Writer): Writer {
  const fallback = js`${walking(def)}(text, items, walk, depth)`
  const items = js`items`
  const inline = item.inline && !item.inline.isArray ? scalarItems(item.inline) : undefined
  const body = inline
    ? js`return ${inline.guard(items)} ? ${concat([js`text`, ...inline.pieces(items)])} : ${fallback};`
    : nestedItems(item, fallback)
  const write = compile<Write>('write array', js`return function writeArray(text, items, walk, depth) {\n  ${body}\n}`)
  return { write: write ?? walking(def), inline }
}

/** The quotes around each item join the commas and brackets, and the brackets join the keys around the array. */
function scalarItems({ guard, pieces }: Inline): Inline | undefined {
  const item = js`item`
  const all = pieces(item)
  const [open = '', close = ''] = all.filter((piece) => typeof piece === 'string')
  const body = all.filter((piece) => typeof piece !== 'string')
  const generated = compile<unknown[]>(
    'write items',
    js`function allFit(items) {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!(${guard(item)})) return false;
  }
  return true;
}
function joinItems(items) {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    text = index === 0 ? ${concat(body)} : ${concat([js`text`, `${close},${open}`, ...body])};
  }
  return text;
}
return [allFit, joinItems];`,
  )
  if (!generated) return undefined
  const [allFit, joinItems] = generated
  return {
    isArray: true,
    guard: (items) => js`depth + 1 < ${MAX_DEPTH} && Array.isArray(${items}) && ${allFit}(${items})`,
    pieces(items) {
      const test = js`${items}.length === 0`
      return [{ test, yes: '[', no: `[${open}` }, js`${joinItems}(${items})`, { test, yes: ']', no: `${close}]` }]
    },
  }
}

function nestedItems({ write, takesComma }: Writer, fallback: Code): Code {
  const item = takesComma
    ? js`text = ${write}(text, items[index], walk, depth + 1, index > 0) ?? text + (index > 0 ? ",null" : "null");`
    : js`if (index > 0) text += ",";
    text = ${write}(text, items[index], walk, depth + 1) ?? text + "null";`
  return js`if (!Array.isArray(items) || depth >= ${MAX_DEPTH}) return ${fallback};
  if (items.length === 0) return text + "[]";
  text += "[";
  for (let index = 0; index < items.length; index++) {
    walk.path[depth] = index;
    ${item}
  }
  return text + "]";`
}

/** Writes a plain object whose values are of one type. */
export function recordWrite(def: Def, writeValue: Write): Write {
  const fallback = walking(def)
  return (before, record, walk, depth) => {
    if (!isPlain(record) || typeof record.toJSON === 'function' || depth >= MAX_DEPTH) {
      return fallback(before, record, walk, depth)
    }
    let text: string | undefined
    for (const key of Object.keys(record)) {
      walk.path[depth] = key
      const lead = text === undefined ? `${before}{"` : `${text},"`
      text = writeValue(`${lead}${escaped(key)}":`, record[key], walk, depth + 1) ?? text
    }
    return text === undefined ? `${before}{}` : `${text}}`
  }
}
