import type { AnyType, Infer, Init } from '@modelcast/core'
import type { FastifyTypeProvider } from 'fastify'

type Constructs<Instance> = abstract new (...args: never) => Instance

/**
 * Gives a handler the types of its route's models. A reply may be an instance, or what `new` takes.
 * @example
 * const app = Fastify().withTypeProvider<ModelTypeProvider>()
 */
export interface ModelTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends AnyType | Constructs<object> ? Infer<this['schema']> : unknown
  readonly serializer: this['schema'] extends AnyType
    ? Infer<this['schema']> | Init<this['schema']>
    : this['schema'] extends Constructs<infer Instance>
      ? Instance
      : unknown
}
