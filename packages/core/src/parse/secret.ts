import type { Def, SecretDef } from '../def/def'
import { reaches } from '../def/traverse'
import { fault } from '../errors/issue'
import { MASK, Secret } from '../values/secret'
import { type Mode, RECHECK } from './mode'
import { concealing, type Parser, parserFor } from './parser'
import { COERCED, FAIL, report } from './state'

/** Keys that the input chooses are part of the secret, and a path would show them. */
const hasOpenKeys = ({ kind }: Def): boolean => kind === 'record' || kind === 'map'

/** A secret comes as its content, or as a `Secret` that holds it. */
export function secretParser(def: SecretDef, mode: Mode): Parser {
  const { parse } = parserFor(def.content, mode)
  return {
    parse: concealing((input, state, depth) => {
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
      const start = state.issues.length
      const content = parse(isWrapped ? input.reveal() : input, state, depth)
      if (content !== FAIL) return new Secret(content)
      if (reaches(def.content, hasOpenKeys)) for (const draft of state.issues.slice(start)) draft.path = undefined
      return FAIL
    }),
  }
}
