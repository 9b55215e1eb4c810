import { type Code, compile, type Def, isPlain, js, MAX_DEPTH } from '@modelcast/core/kit'
import { concat, type Inline, type Write, type Writer, walking } from './pieces'
import { escaped } from './scalar-text'

/** Writes an array. */
export function arrayWrite(def: Def, { write, inline }: Writer): Write {
  const fallback = js`return ${walking(def)}(before, items, path, depth);`
  return compile(
    'write array',
    js`return function writeArray(before, items, path, depth) {
  if (!Array.isArray(items) || depth >= ${MAX_DEPTH}) ${fallback}
  let text = before;
  if (items.length === 0) return text + "[]";
  ${inline ? scalarItems(inline, fallback) : nestedItems(write)}
}`,
  )
}

/** The quotes around each item join the commas and brackets. No callback has run when a wrong item is met. */
function scalarItems({ guard, pieces }: Inline, fallback: Code): Code {
  const item = js`item`
  const all = pieces(item)
  const [open = '', close = ''] = all.filter((piece) => typeof piece === 'string')
  const body = all.filter((piece) => typeof piece !== 'string')
  return js`for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!(${guard(item)})) ${fallback}
    text = text + (index === 0 ? ${`[${open}`} : ${`${close},${open}`}) + ${concat(body)};
  }
  return text + ${`${close}]`};`
}

function nestedItems(write: Write): Code {
  return js`for (let index = 0; index < items.length; index++) {
    path[depth] = index;
    text += index === 0 ? "[" : ",";
    text = ${write}(text, items[index], path, depth + 1) ?? text + "null";
  }
  return text + "]";`
}

/** Writes a plain object whose values are of one type. */
export function recordWrite(def: Def, writeValue: Write): Write {
  const fallback = walking(def)
  return (before, record, path, depth) => {
    if (!isPlain(record) || typeof record.toJSON === 'function' || depth >= MAX_DEPTH) {
      return fallback(before, record, path, depth)
    }
    let text: string | undefined
    for (const key of Object.keys(record)) {
      path[depth] = key
      const lead = text === undefined ? `${before}{"` : `${text},"`
      text = writeValue(`${lead}${escaped(key)}":`, record[key], path, depth + 1) ?? text
    }
    return text === undefined ? `${before}{}` : `${text}}`
  }
}
