import { refuseOptions } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { Def, HasDef, SecretDef } from '../../def/def'
import { freezeDef } from '../../def/notes'
import { AS_SECRET, PARSER } from '../../def/symbols'
import type { Mode } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import { COERCED, FAIL, report } from '../../engine/state'
import { MASK } from '../../instance/mask'
import { Secret } from '../../instance/secret'
import { hiding } from '../../issues/conceal'
import { Fault, fault } from '../../issues/issue'
import { quote } from '../../issues/quote'
import type { Scalar, SecretOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { stringDef } from '../scalars/string'

/** The values that a secret may have are as secret as the one that it has. */
function withoutChoices(problem: Fault): Fault {
  const { code, params } = problem
  if (code === 'literal_error' || code === 'enum') return new Fault(code, 'Expected another value', { expected: MASK })
  if (code !== 'union_tag_invalid' && code !== 'union_tag_not_found') return problem
  const discriminator = params?.discriminator
  const tags = code === 'union_tag_invalid' && { expectedTags: MASK }
  return new Fault(code, `Expected a known tag under the key ${quote(discriminator)}`, { discriminator, ...tags })
}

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
      const start = state.issues.length
      const content = parse(isWrapped ? input.reveal() : input, state, depth)
      if (content !== FAIL) return new Secret(content)
      for (const draft of state.issues.slice(start)) draft.fault = withoutChoices(draft.fault)
      return FAIL
    }),
  }
}

const asSecret = (value: unknown): unknown => (value instanceof Secret ? value : new Secret(value))

/** The def of `t.secret`. */
export function secretDef(content?: HasDef, options?: unknown): Def {
  refuseOptions('t.secret', options)
  return {
    kind: 'secret',
    content: content === undefined ? freezeDef(stringDef()) : defOf(content),
    [PARSER]: secretParser,
    [AS_SECRET]: asSecret,
  }
}

/**
 * A `Secret`, which is masked in JSON, logs and issues. It holds a string unless another type is given.
 *
 * @example
 * t.secret(t.string({ minLength: 12 }))
 */
export function secret(): SecretOf<Scalar<string>>
export function secret<Content extends AnyType>(content: Content): SecretOf<Content>
export function secret(content?: AnyType, options?: unknown): unknown {
  return typeFor(secretDef(content, options))
}
