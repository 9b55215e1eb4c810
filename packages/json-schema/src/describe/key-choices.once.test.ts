import { t } from '@modelcast/core'
import { expect, test } from 'vitest'
import { validatorOf } from '../../test/ajv'
import { jsonSchema } from '../index'

const STATES = [undefined, 'valid', '', 5]
const DOCUMENTS = STATES.flatMap((a) =>
  STATES.flatMap((b) => STATES.map((c) => JSON.parse(JSON.stringify({ a, b, c })))),
)
const text = t.string({ minLength: 1 }).alias({ input: ['a', 'b', 'c'] })

test.each(['ignore', 'forbid', 'allow'] as const)(
  'every mix of three keys gets the verdict of the parser: %s',
  (extra) => {
    for (const field of [text, text.optional()]) {
      const type = t.object({ field }, { extra })
      expect(DOCUMENTS.filter(validatorOf(jsonSchema(type)))).toEqual(
        DOCUMENTS.filter((one) => type.safeParse(one).success),
      )
    }
  },
)
