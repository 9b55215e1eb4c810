import { Ajv } from 'ajv'
import formats from 'ajv-formats'
import type { Library } from './library'
import { schemaOf } from './schema'

function instance(allErrors: boolean): Ajv {
  const ajv = new Ajv({ allErrors, discriminator: true, allowUnionTypes: true, validateSchema: false })
  formats(ajv)
  return ajv
}

const [firstError, allErrors] = [instance(false), instance(true)]

export default {
  parser(shape) {
    const validate = firstError.compile(schemaOf(shape))
    return (input) => {
      if (validate(input)) return input
      throw new Error(firstError.errorsText(validate.errors))
    }
  },
  messages(shape) {
    const validate = allErrors.compile(schemaOf(shape))
    return (input) => (validate(input) ? [] : (validate.errors?.map((error) => error.message as string) ?? []))
  },
  isUntidy: true,
} satisfies Library
