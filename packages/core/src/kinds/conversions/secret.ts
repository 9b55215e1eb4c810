import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { SecretDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import type { Mode } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import { COERCED, FAIL, report } from '../../engine/state'
import { MASK, Secret } from '../../instance/secret'
import { hiding } from '../../issues/conceal'
import { fault } from '../../issues/issue'
import type { Scalar, SecretOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { string } from '../scalars/string'

/** A secret comes as its content, or as a `Secret` that holds it. */
function secretParser(def: SecretDef, mode: Mode): Parser {
  const { parse } = parserFor(def.content, mode)
  return {
    parse: hiding(def.content, (input, state, depth) => {
      const isWrapped = input instanceof Secret
      if (mode.isRecheck && !isWrapped)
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

/** A `Secret`, which is masked in JSON, logs and issues. It holds a string unless another type is given. */
export function secret(): SecretOf<Scalar<string>>
export function secret<Content extends AnyType>(content: Content): SecretOf<Content>
export function secret(content: AnyType = string()): unknown {
  return typeFor({ kind: 'secret', content: defOf(content), [PARSER]: secretParser })
}
