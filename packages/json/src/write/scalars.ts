import { type Def, isOrdinaryDate, isoText, js } from '@modelcast/core/kit'
import { type Inline, type Write, type Writer, walking } from './pieces'
import { escaped, numberText } from './scalar-text'

/** Writes a type whose values are written as `JSON.stringify` writes them, if they are JSON's own scalars. */
export function scalarWrite(def: Def): Write {
  const fallback = walking(def)
  return (text, value, walk, depth) => {
    if (typeof value === 'string') return `${text}"${escaped(value)}"`
    const isAsWritten = Number.isFinite(value) || typeof value === 'boolean' || value === null
    return isAsWritten ? text + value : fallback(text, value, walk, depth)
  }
}

function inlined(inline: Inline): (def: Def) => Writer {
  return (def) => ({ write: scalarWrite(def), inline })
}

export const stringWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`typeof ${value} === "string"`,
  pieces: (value) => ['"', js`${escaped}(${value})`, '"'],
})

export const intWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`Number.isFinite(${value})`,
  pieces: (value) => [js`("" + ${value})`],
})

export const numberWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`Number.isFinite(${value})`,
  pieces: (value) => [js`${numberText}(${value})`],
})

export const bigintWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`typeof ${value} === "bigint"`,
  pieces: (value) => ['"', js`("" + ${value})`, '"'],
})

export const booleanWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`typeof ${value} === "boolean"`,
  pieces: (value) => [{ test: value, yes: 'true', no: 'false' }],
})

export const datetimeWriter: (def: Def) => Writer = /* @__PURE__ */ inlined({
  guard: (value) => js`${isOrdinaryDate}(${value})`,
  pieces: (value) => ['"', js`${isoText}(${value})`, '"'],
})
