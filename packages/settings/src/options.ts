import type { Init, ParseOptions } from '@modelcast/core'
import type { OptionTable } from '@modelcast/core/kit'

type DeepPartial<Value> = Value extends readonly unknown[] | ((...args: never) => unknown)
  ? Value
  : Value extends Record<string, unknown>
    ? { readonly [Key in keyof Value]?: DeepPartial<Value[Key]> | undefined }
    : Value

/** Some of a model's values, as its constructor takes them. A nested model may be given in part. */
export type Overrides<T> = DeepPartial<Init<T>>

/** What `loadSettings` takes. The sources are listed from the one that wins to the one that loses. */
export interface SettingsOptions<T = unknown> extends Pick<ParseOptions, 'context' | 'messages' | 'skipAsync'> {
  /** Values from code, such as those of a test or of flags. */
  readonly overrides?: Overrides<T> | undefined
  /** @default process.env */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** `.env` files. A later one wins, and one that does not exist is skipped. */
  readonly envFiles?: readonly (string | URL)[] | undefined
  /** A folder with a file for each variable, as Docker and Kubernetes mount secrets. It is skipped if it does not exist. */
  readonly secretsDir?: string | URL | undefined
  /** An object in the model's JSON form, such as a parsed YAML file. */
  readonly base?: object | undefined
  /** What each variable starts with, such as `'APP_'`. A field's own alias is used without it. */
  readonly prefix?: string | undefined
  /**
   * What stands between a field and a field inside it.
   * @default '__'
   */
  readonly nestedDelimiter?: string | undefined
  /**
   * What happens to a variable that has the prefix, but that no field reads.
   * @default 'ignore'
   */
  readonly unknown?: 'ignore' | 'forbid' | undefined
}

const isPath = (path: unknown): boolean => typeof path === 'string' || path instanceof URL

/** What each option takes. */
export const OPTIONS: OptionTable = {
  overrides: 'object',
  env: 'object',
  envFiles: { wants: 'an array of paths', test: (paths: unknown) => Array.isArray(paths) && paths.every(isPath) },
  secretsDir: { wants: 'a path', test: isPath },
  base: 'object',
  prefix: 'string',
  nestedDelimiter: {
    wants: 'one or more characters',
    test: (text: unknown) => typeof text === 'string' && text !== '',
  },
  unknown: ['ignore', 'forbid'],
  context: { wants: 'anything', test: () => true },
  messages: 'object',
  skipAsync: 'boolean',
}
