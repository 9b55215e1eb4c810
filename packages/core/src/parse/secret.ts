import type { SecretDef } from '../def/def'
import { fault } from '../errors/issue'
import { MASK, Secret } from '../values/secret'
import { hiding } from './hidden'
import { type Mode, RECHECK } from './mode'
import { type Parser, parserFor } from './parser'
import { COERCED, FAIL, report } from './state'

/** A secret comes as its content, or as a `Secret` that holds it. */
export function secretParser(def: SecretDef, mode: Mode): Parser {
  const { parse } = parserFor(def.content, mode)
  return {
    parse: hiding(def.content, (input, state, depth) => {
      const isWrapped = input instanceof Secret
      if (mode & RECHECK && !isWrapped)
        return report(state, fault('is_instance_of', 'Expected a Secret', { class: 'Secret' }), input)
      if (input === MASK) {
        return report(
          state,
          fault('secret_masked', 'Expected the secret itself, not the mask that stands for it in a dump'),
          input,
        )
      }
      if (!isWrapped) state.coercion |= COERCED
      const content = parse(isWrapped ? input.reveal() : input, state, depth)
      return content === FAIL ? FAIL : new Secret(content)
    }),
  }
}
