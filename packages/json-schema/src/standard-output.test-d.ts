import { Model, t } from '@modelcast/core'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf, test } from 'vitest'
import { withJsonSchema } from './index'

class Event extends Model({ startsAt: t.datetime().alias('starts_at') }) {}

test('a schema for output takes a value, and gives its JSON form', () => {
  const schema = withJsonSchema(Event, { mode: 'output' })
  expectTypeOf(schema).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>()
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>['starts_at']>().toEqualTypeOf<string>()
  expectTypeOf<Event | { startsAt: Date }>().toExtend<StandardSchemaV1.InferInput<typeof schema>>()
  expectTypeOf<{ starts_at: string }>().not.toExtend<StandardSchemaV1.InferInput<typeof schema>>()
})
