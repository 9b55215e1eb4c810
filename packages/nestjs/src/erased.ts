import type { ArgumentMetadata } from '@nestjs/common'

const withheld = new WeakMap<object, { value: unknown }>()

/** Why a parameter's declared type is not known, if it may have been a model. */
export function erasure({ type, data, metatype }: ArgumentMetadata): TypeError | undefined {
  if (metatype === Array && type === 'body') {
    return new TypeError(
      'The compiler keeps no type for the items of an array body. Name it: @Body(new ModelPipe(t.array(User))).',
    )
  }
  // No request holds a function. It is what the compiler records for a class that is imported as a type.
  if (metatype === Function && type !== 'custom') {
    return new TypeError(`The class of the ${type} parameter is not there at run time. Import it without "type".`)
  }
  if (metatype !== undefined || data !== undefined || type === 'custom') return undefined
  return new TypeError(
    `The ${type} parameter has no type at run time. Turn on emitDecoratorMetadata, or name the type: new ModelPipe(User).`,
  )
}

/**
 * A stand-in for a value that has not been validated, which throws on any use. Without the interceptor, a global pipe
 * cannot tell whether the parameter's own pipe comes next.
 */
export function withhold(value: unknown, error: Error): object {
  const refuse = (): never => {
    throw error
  }
  const standIn = new Proxy([], {
    // NestJS awaits what a pipe gives.
    get: (_, key) => (key === 'then' ? undefined : refuse()),
    has: refuse,
    ownKeys: refuse,
    getOwnPropertyDescriptor: refuse,
  })
  withheld.set(standIn, { value })
  return standIn
}

/** The value that a stand-in stands for. Any other value is itself. */
export function released(given: unknown): unknown {
  const held = withheld.get(given as object)
  return held ? held.value : given
}
