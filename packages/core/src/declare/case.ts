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

/** An alias generator: `signedUp` becomes `signed_up`. */
export const toSnake = snake as CaseConverter<'snake'>

/** An alias generator: `signedUp` becomes `SIGNED_UP`, and `s3Bucket` becomes `S3_BUCKET`. */
export const toConstantCase = ((name: string): string => separated(name).toUpperCase()) as CaseConverter<'constant'>

/** An alias generator: `signed_up` becomes `SignedUp`. */
export const toPascal = pascal as CaseConverter<'pascal'>

/** An alias generator: `signed_up` becomes `signedUp`. */
export const toCamel = ((name: string): string =>
  pascal(name).replace(/^./, (first) => first.toLowerCase())) as CaseConverter<'camel'>
