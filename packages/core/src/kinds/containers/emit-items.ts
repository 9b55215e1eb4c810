import { js } from '../../engine/code'
import { compile } from '../../engine/compile'
import { call, type Parse, type Parser, unlessGuarded } from '../../engine/parser'
import { FAIL, locate } from '../../engine/state'

/** The loop over an array's items, as generated code. Any input but an array of an allowed length goes to `fallback`. */
export function generateItems(
  item: Parser,
  fallback: Parse,
  minLength?: number,
  maxLength?: number,
): Parse | undefined {
  const value = js`value`
  return compile(
    'array',
    js`return function parseArray(input, state, depth) {
  if (!Array.isArray(input) || depth >= state.maxDepth${minLength ? js` || input.length < ${minLength}` : js``}${maxLength === undefined ? js`` : js` || input.length > ${maxLength}`}) return ${fallback}(input, state, depth);
  const next = depth + 1, start = state.issues.length, length = input.length, output = new Array(length);
  let from = start;
  for (let index = 0; index < length; index++) {
    let value = input[index];
    ${unlessGuarded(item, value, js`if ((value = ${call(item, value)}) === ${FAIL}) { if ((from = ${locate}(state, from, index)) < 0) break; continue; }`)}
    output[index] = value;
  }
  return from === start ? output : ${FAIL};
}`,
  )
}
