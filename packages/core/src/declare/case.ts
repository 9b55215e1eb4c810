import type { CaseConverter } from '../typing/case'

/** Puts `_` where a word starts: `userID2Fa` becomes `user_ID2_Fa`. */
function separated(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|-/g, '_')
}

// A digit after a small letter starts a word, as in pydantic, so that a Python service spells `line_1` the same way.
function snake(name: string): string {
  return separated(name)
    .replace(/(?<=[a-z])(?=\d)/g, '_')
    .toLowerCase()
}

function pascal(name: string): string {
  const words = name === name.toUpperCase() ? name.toLowerCase() : name
  return words.replace(/(?:^|(?<=[^_-])[_-])([^_-])/g, (_, first: string) => first.toUpperCase())
}

/**
 * An alias generator: `signedUp` becomes `signed_up`.
 *
 * @example
 * class User extends Model({ signedUp: t.datetime() }, { aliasGenerator: toSnake }) {}
 */
export const toSnake = snake as CaseConverter<'snake'>

/**
 * An alias generator: `signedUp` becomes `SIGNED_UP`, and `s3Bucket` becomes `S3_BUCKET`.
 *
 * @example
 * class Env extends Model({ logLevel: t.string() }, { aliasGenerator: toConstantCase }) {}
 */
export const toConstantCase = ((name: string): string => separated(name).toUpperCase()) as CaseConverter<'constant'>

/**
 * An alias generator: `signed_up` becomes `SignedUp`.
 *
 * @example
 * class Order extends Model({ orderId: t.int() }, { aliasGenerator: toPascal }) {}
 */
export const toPascal = pascal as CaseConverter<'pascal'>

/**
 * An alias generator: `signed_up` becomes `signedUp`.
 *
 * @example
 * class Row extends Model({ signed_up: t.datetime() }, { aliasGenerator: toCamel }) {}
 */
export const toCamel = ((name: string): string =>
  pascal(name).replace(/^./, (first) => first.toLowerCase())) as CaseConverter<'camel'>
