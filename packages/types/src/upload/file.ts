import { type Context, DefinitionError, type Scalar, type Type } from '@modelcast/core'
import { checkOptions, count, isObject, type JsonSchemaObject, quoteChoices, tagOf } from '@modelcast/core/kit'
import { custom, instanceOf } from '@modelcast/core/t'
import type * as FastCheck from 'fast-check'
import { listOf, wholeNumberFrom } from '../options'

/** Options of `t.file`. */
export interface FileOptions {
  /** In bytes. */
  readonly minSize?: number | undefined
  /** In bytes. */
  readonly maxSize?: number | undefined
  /** The media types to accept, such as `['application/pdf', 'image/*']`. The sender states a file's type. */
  readonly types?: readonly string[] | undefined
}

/** What `t.file` gives. */
export interface FileType extends Scalar<File, unknown, File, File> {}

// The names of RFC 6838.
const MEDIA_RANGE = /^[a-z\d][\w!#$&^.+-]*\/(\*|[a-z\d][\w!#$&^.+-]*)$/i
const SIZE = /* @__PURE__ */ wholeNumberFrom(0)
const TYPES = /* @__PURE__ */ listOf(MEDIA_RANGE, "a list of media types, such as ['application/pdf', 'image/*']")

/**
 * A `File`, as a form or an upload gives it. It has no JSON form.
 *
 * @example
 * const Avatar = t.file({ maxSize: 2_000_000, types: ['image/*'] })
 */
export function file(options: FileOptions = {}): FileType {
  const given = isObject(options) ? { ...options } : options
  const { minSize, maxSize, types: listed } = { ...options }
  const types = TYPES.test(listed) ? listed?.map((type) => type.toLowerCase()) : undefined
  const limits = { minSize, maxSize, types }
  const same = (value: File): File => value

  return custom({
    name: 'File',
    from: instanceOf(File),
    is: (value) => tagOf(value) === '[object File]',
    // `instanceof` also takes an object that has nothing but the prototype.
    decode: (value, ctx) =>
      tagOf(value) === '[object Object]'
        ? ctx.fail('Expected an instance of File', { code: 'is_instance_of', params: { class: 'File' } })
        : value,
    encode: same,
    refine: (value, ctx) => holdFile(value, limits, ctx),
    checkOptions() {
      checkOptions(given, { minSize: SIZE, maxSize: SIZE, types: TYPES })
      if ((minSize ?? 0) <= (maxSize ?? Infinity)) return
      throw new DefinitionError(`no file meets both minSize ${minSize} and maxSize ${maxSize}. Change one of them.`)
    },
    jsonSchema: schemaOf(limits),
    arbitrary(fc: typeof FastCheck) {
      const size = fc.integer({ min: minSize ?? 0, max: Math.min(maxSize ?? Infinity, (minSize ?? 0) + 64) })
      const type = fc.constantFrom(...(types ?? ['text/plain', 'image/png', '']))
      return fc.tuple(size, fc.nat(255), fc.stringMatching(/^[a-z]{1,8}$/), type).map(([size, byte, name, type]) => {
        const options = { type: type.replace('*', 'example'), lastModified: 0 }
        return new File([new Uint8Array(size).fill(byte)], name, options)
      })
    },
  }) as Type as FileType
}

function holdFile(value: File, { minSize = 0, maxSize = Infinity, types }: FileOptions, ctx: Context): File {
  if (value.size < minSize) {
    ctx.fail(`Expected a file of at least ${count(minSize, 'byte')}`, { code: 'file_too_small', params: { minSize } })
  }
  if (value.size > maxSize) {
    ctx.fail(`Expected a file of at most ${count(maxSize, 'byte')}`, { code: 'file_too_large', params: { maxSize } })
  }
  if (types && !types.some((range) => isInRange(value.type, range))) {
    const params = { expectedTypes: [...types] }
    ctx.fail(`Expected a file of type ${quoteChoices(types)}`, { code: 'file_media_type', params })
  }
  return value
}

/** A type's parameters, as in `text/csv; charset=utf-8`, do not count. */
function isInRange(type: string, range: string): boolean {
  const essence = type.replace(/;.*/, '').trim().toLowerCase()
  return range.endsWith('/*') ? essence.startsWith(range.slice(0, -1)) : essence === range
}

/** OpenAPI counts the length of binary data in bytes. */
function schemaOf({ minSize, maxSize, types }: FileOptions): JsonSchemaObject {
  const only = types?.length === 1 && !types[0]?.endsWith('*') ? types[0] : undefined
  return {
    type: 'string',
    format: 'binary',
    ...(only && { contentMediaType: only }),
    ...(minSize && { minLength: minSize }),
    ...(maxSize !== undefined && { maxLength: maxSize }),
  }
}
