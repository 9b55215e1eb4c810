import { Ajv, type ValidateFunction } from 'ajv'
import formats from 'ajv-formats'
import type { Shape } from '../workloads/shape'
import type { Library } from './library'
import { schemaOf } from './schema'

function instance(allErrors: boolean): Ajv {
  const ajv = new Ajv({ allErrors, discriminator: true, allowUnionTypes: true, validateSchema: false })
  formats(ajv)
  return ajv
}

const [firstError, allErrors] = [instance(false), instance(true)]
// The trip through text drops the keywords that are undefined.
const compile = (ajv: Ajv, shape: Shape): ValidateFunction => ajv.compile(JSON.parse(JSON.stringify(schemaOf(shape))))

export default {
  parser(shape) {
    const validate = compile(firstError, shape)
    return (input) => {
      if (validate(input)) return input
      throw new Error(firstError.errorsText(validate.errors))
    }
  },
  messages(shape) {
    const validate = compile(allErrors, shape)
    return (input) => (validate(input) ? [] : (validate.errors?.map((error) => error.message as string) ?? []))
  },
  buildsNothing: true,
} satisfies Library
