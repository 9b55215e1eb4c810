import { type Code, compile, join, js, local, MAX_DEPTH } from '@modelcast/core/kit'
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  cursor,
  giveUp,
  isSpace,
  NINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  type Read,
} from './cursor'
import { membersSkipper } from './skip'
import { spellsCode, unitCode, unitsCode } from './units'
import { LONGEST_COPY, readAny, readNumber, readString } from './values'

/** Code that moves `at` to the first character from `from` on that is not white space, and puts that in `code`. */
function advance(from: Code): Code {
  return js`if ((code = ${unitCode(js`at = ${from}`)}) <= 32) while (${isSpace}(code)) code = ${unitCode(js`++at`)};`
}

/** Code that reads the value at `at`. Each look at a character counts, so a scalar goes by the `code` in hand. */
function value(read: Read): Code {
  const call = js`${read}(at, depth)`
  if (read !== readAny) return call
  return js`code === ${QUOTE} ? ${readString}(at) : code <= ${NINE} ? ${readNumber}(at, code) : ${call}`
}

/** The loop over a container's parts. Any other value is read as it is, for the parser to refuse. */
function loop(opener: number, closer: number, part: Code): Code {
  return js`if (${unitCode(js`at`)} !== ${opener}) return ${readAny}(at, depth);
  if (depth++ >= ${MAX_DEPTH}) ${giveUp}();
  let code;
  ${advance(js`at + 1`)}
  if (code !== ${closer}) parts: for (;;) {
    ${part}
    ${advance(js`${cursor}.end`)}
    if (code === ${closer}) break;
    if (code !== ${COMMA}) ${giveUp}();
    ${advance(js`at + 1`)}
  }
  ${cursor}.end = at + 1;`
}

/** Reads an array. One that grows by `push` starts with room for 17 items, so a short one is made at its own size. */
export function arrayReader(readItem: Read): Read {
  const item = js`const item = ${value(readItem)};
    if (++length === 1) first = item;
    else if (length === 2) second = item;
    else if (length === 3) items = [first, second, item];
    else items.push(item);`
  const read = compile<Read>(
    'read array',
    js`return function readArray(at, depth) {
  ${unitsCode()}
  let length = 0, first, second, items;
  ${loop(OPEN_ARRAY, CLOSE_ARRAY, item)}
  return items ?? (length === 0 ? [] : length === 1 ? [first] : [first, second]);
}`,
  )
  return read ?? readAny
}

/**
 * Reads these keys of an object, in any order, into an object of one fixed shape. Of a repeated key the last counts.
 * Other keys are passed over if `dropsOthers`, and are otherwise left to `JSON.parse`.
 */
export function objectReader(name: string, readers: ReadonlyMap<string, Read>, dropsOthers: boolean): Read {
  const keys = [...readers.keys()]
  const other = dropsOthers
    ? js`if ((code = ${unitCode(js`at = ${membersSkipper(keys)}(at, depth)`)}) === ${CLOSE_OBJECT}) break parts; continue;`
    : js`${giveUp}();`
  const runsOn = weightOf(keys) <= MAX_WEIGHT_TO_RUN_ON
  const cases = [...readers.values()].map((read, index) => {
    const next = keys[index + 1]
    return js`      case ${index}: ${local(index)} = ${value(read)}; ${runsOn && next !== undefined ? runOn(next) : js`break;`}`
  })
  const member = js`let key = -1;
    if (code === ${QUOTE}) ${matchKey(
      keys.flatMap((key, index) => (isSpeltPlainly(key) ? [{ spelling: `${key}"`, index }] : [])),
      0,
    )}
    if (key >= 0) {
      ${advance(js`at`)}
      if (code !== ${COLON}) ${giveUp}();
      ${advance(js`at + 1`)}
    }
    switch (key) {
${join(cases)}
      default: ${other}
    }`
  // In a literal, only a computed `__proto__` is a key.
  const entries = keys.map((key, index) =>
    key === '__proto__' ? js`[${key}]: ${local(index)}` : js`${key}: ${local(index)}`,
  )
  const read = compile<Read>(
    `read ${name}`,
    js`return function readObject(at, depth) {
  ${unitsCode()}
  ${join(
    keys.map((_, index) => js`let ${local(index)};`),
    js` `,
  )}
  ${loop(OPEN_OBJECT, CLOSE_OBJECT, member)}
  return { ${join(entries, js`, `)} };
}`,
  )
  return read ?? readAny
}

/**
 * Code that ends a member's `case`. Programs mostly write keys in the declared order, with no space between them. If the
 * next key follows in that way, this falls through to its `case`, with no search.
 */
function runOn(next: string): Code {
  const lead = `,${JSON.stringify(next)}:`
  return js`at = ${cursor}.end;
        if (!${spellsCode(lead)}) break;
        ${advance(js`at + ${lead.length}`)}`
}

// A key's code grows with its length. At about 3,000 V8 stops optimising the reader, which is then far slower
// than `JSON.parse`.
const KEY_OVERHEAD = 8
const MAX_WEIGHT = 2400
// Running on to the next key nearly doubles that code.
const MAX_WEIGHT_TO_RUN_ON = MAX_WEIGHT / 2

function weightOf(keys: readonly string[]): number {
  return keys.reduce((weight, key) => weight + KEY_OVERHEAD + key.length, 0)
}

/** Whether an object has too many keys for a reader of its own: about 120 of a usual length. */
export function isTooWide(keys: readonly string[]): boolean {
  return weightOf(keys) > MAX_WEIGHT
}

function isSpeltPlainly(key: string): boolean {
  return JSON.stringify(key).length === key.length + 2
}

/** A key with its closing quote, so that none is the start of another. */
interface Candidate {
  readonly spelling: string
  readonly index: number
}

/** Code that tells keys apart by their characters from `offset` on, without making a string. It sets `key`, and moves `at`. */
function matchKey(candidates: readonly Candidate[], offset: number): Code {
  const [only] = candidates
  if (only && candidates.length === 1) {
    const { spelling, index } = only
    const found = js`{ key = ${index}; at += ${spelling.length + 1}; }`
    return offset < spelling.length ? js`if (${spells(spelling, offset)}) ${found}` : found
  }
  const codes = new Set(candidates.map(({ spelling }) => spelling.charCodeAt(offset)))
  const cases = [...codes].map((code) => {
    const remaining = candidates.filter(({ spelling }) => spelling.charCodeAt(offset) === code)
    return js`case ${code}: ${matchKey(remaining, offset + 1)} break;`
  })
  return js`switch (${characterAt(offset)}) {\n${join(cases)}\n}`
}

function characterAt(offset: number): Code {
  return unitCode(js`at + ${offset + 1}`)
}

/** A condition that the key at `at` ends as a spelling does from `offset` on. */
function spells(spelling: string, offset: number): Code {
  // Slices keep a wide model's reader small enough to be optimised.
  const end = offset + (spelling.length - offset >= LONGEST_COPY ? LONGEST_COPY : 1)
  const test =
    end > offset + 1
      ? js`${cursor}.text.slice(at + ${offset + 1}, at + ${end + 1}) === ${spelling.slice(offset, end)}`
      : js`${characterAt(offset)} === ${spelling.charCodeAt(offset)}`
  return end < spelling.length ? js`${test} && ${spells(spelling, end)}` : test
}
