import type { Shape } from '../workloads/shape'
import type { Library } from './library'
import { requirePeer } from './peers'
import { schemaOf } from './schema'

interface Validator {
  isValidObject(input: unknown): boolean
  validate(input: unknown): { errors: { message: string }[] }
  parse(input: unknown): unknown
}

const ata: { Validator: new (schema: object, options: object) => Validator } = requirePeer('ata-validator')

// Rich errors add hints and links, which no other contestant is asked for.
const validatorFor = (shape: Shape): Validator => new ata.Validator(schemaOf(shape), { richErrors: false })

/** ata-validator. It checks in place, unless `isFresh` has it copy the declared keys. */
export function ataValidator(isFresh: boolean): Library {
  return {
    parser(shape) {
      const validator = validatorFor(shape)
      if (isFresh) return (input) => validator.parse(input)
      return (input) => {
        if (validator.isValidObject(input)) return input
        throw new Error(validator.validate(input).errors[0]?.message)
      }
    },
    messages(shape) {
      const validator = validatorFor(shape)
      return (input) => validator.validate(input).errors.map((error) => error.message)
    },
    isUntidy: true,
  }
}
