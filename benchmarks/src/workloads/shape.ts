/** A type, in terms that every library has. Each contestant declares it in its own way, so all do the same checks. */
export type Shape =
  | { readonly kind: 'string'; readonly minLength?: number | undefined; readonly pattern?: RegExp | undefined }
  | { readonly kind: 'int' | 'number'; readonly min?: number | undefined; readonly max?: number | undefined }
  | { readonly kind: 'boolean' | 'uuid' }
  | { readonly kind: 'datetime'; readonly orSeconds?: boolean }
  | { readonly kind: 'enum'; readonly values: readonly [string, ...string[]] }
  | { readonly kind: 'array'; readonly item: Shape }
  | { readonly kind: 'optional' | 'nullable'; readonly inner: Shape }
  | { readonly kind: 'default'; readonly inner: Shape; readonly value: unknown }
  | { readonly kind: 'check'; readonly inner: Shape; readonly test: (value: never) => boolean }
  | { readonly kind: 'union'; readonly members: readonly ObjectShape[]; readonly tag?: string | undefined }
  | ObjectShape

/** An object, by its keys on the wire. */
export interface ObjectShape {
  readonly kind: 'object'
  readonly fields: Readonly<Record<string, Shape>>
  /** Whether modelcast gives the fields other names. The peers keep the wire's, which is less work. */
  readonly isAliased?: boolean
}

/** An object's fields, each made into something else. */
export function mapFields<T>({ fields }: ObjectShape, make: (field: Shape) => T): Record<string, T> {
  const made: Record<string, T> = {}
  for (const key of Object.keys(fields)) made[key] = make(fields[key] as Shape)
  return made
}

/** Whether an input may leave a field of this shape out. */
export function mayBeAbsent(field: Shape): boolean {
  return field.kind === 'optional' || field.kind === 'default'
}

/** What a valid input must be parsed to, worked out without any of the libraries. */
export function expectedValue(shape: Shape, input: unknown): unknown {
  if (input === undefined && shape.kind === 'default') return shape.value
  if (input === undefined || input === null) return input
  const object = input as Record<string, unknown>
  switch (shape.kind) {
    case 'datetime':
      return new Date(typeof input === 'number' ? input * 1000 : (input as string))
    case 'array':
      return (input as unknown[]).map((item) => expectedValue(shape.item, item))
    case 'object': {
      const entries = Object.entries(shape.fields).map(([key, field]) => [key, expectedValue(field, object[key])])
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
    }
    case 'union': {
      const { tag, members } = shape
      const fits = ({ fields }: ObjectShape): boolean =>
        tag
          ? (fields[tag] as { values: readonly unknown[] }).values.includes(object[tag])
          : Object.keys(fields).every((key) => key in object)
      return expectedValue(members.find(fits) as Shape, input)
    }
    default:
      return 'inner' in shape ? expectedValue(shape.inner, input) : input
  }
}
