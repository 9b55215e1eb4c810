import type { Path } from '@modelcast/core'
import {
  type Def,
  endOfString,
  holdsSecrets,
  isObject,
  type JsonTree,
  longNumbersIn,
  MAX_ISSUES,
  readsDigits,
} from '@modelcast/core/kit'
import type { JsonTextOptions } from '../text-options'
import { build } from './build'
import { withoutConstants } from './constants'
import { partsAt } from './parts'

/** The options of `fromJson` for what `JSON.parse` would lose or refuse. */
export interface ExactOptions {
  /** An integer past 2^53 is a bigint in `t.unknown()`, in extras and for hooks. `t.number()` refuses it. */
  readonly exactNumbers?: boolean | undefined
  /** `'refuse'` makes a repeated key a `duplicate_key` issue. By default the `'last'` one wins. */
  readonly duplicateKeys?: 'last' | 'refuse' | undefined
  /** Takes the place of the same keys in each model's `json` config. */
  readonly json?: JsonTextOptions | undefined
}

type Options = ExactOptions & { readonly maxIssues?: number | undefined }

/** Whether a call has any of these options. */
export function isExact({ exactNumbers, duplicateKeys = 'last', json }: ExactOptions): boolean {
  if (duplicateKeys !== 'last' && duplicateKeys !== 'refuse') {
    throw new TypeError(`The option duplicateKeys must be 'last' or 'refuse'.`)
  }
  return Boolean(exactNumbers) || duplicateKeys === 'refuse' || json?.infNan === 'constants'
}

/** A text as valid JSON has it, with each part at the same index. */
export function asJson(text: string, options: ExactOptions | undefined): string {
  return options?.json?.infNan === 'constants' ? withoutConstants(text) : text
}

/** All that a text holds, under these options. They hold in its `t.json` fields too. It throws for one that is not JSON. */
export function exactTree(def: Def, text: string, options: Options, keepsDigits = readsDigits(def)): JsonTree {
  const json = asJson(text, options)
  const parsed: unknown = JSON.parse(json)
  const exactNumbers = Boolean(options.exactNumbers) && /\d{16}/.test(text)
  const refusesDuplicates = options.duplicateKeys === 'refuse' && keysInText(text) !== keysInTree(parsed)
  // Most texts have nothing that the options are about, and are spared the slower way.
  const { value, flaws } =
    exactNumbers || refusesDuplicates || json !== text
      ? build(text, { exactNumbers, refusesDuplicates, maxFlaws: Math.max(1, options.maxIssues ?? MAX_ISSUES) })
      : { value: parsed, flaws: [] }
  if (flaws.length > 0) return { value, flaws: flaws.map((flaw) => ({ ...flaw, path: shown(def, flaw.path) })) }
  return {
    value,
    numbers: keepsDigits ? longNumbersIn(json, value) : undefined,
    readInner: (content, inner, keepsInnerDigits) => exactTree(content, inner, options, keepsInnerDigits),
  }
}

/** Near a secret, any key but a field's may be one, so the path ends before it. */
function shown(def: Def, path: Path): Path {
  if (!holdsSecrets(def)) return path
  let defs = [def]
  const end = path.findIndex((step) => {
    const parts = partsAt(defs, step, 'input')
    defs = parts.defs
    return typeof step === 'string' && !parts.isField
  })
  return end === -1 ? path : path.slice(0, end)
}

function keysInText(text: string): number {
  let keys = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') at = endOfString(text, at) - 1
    else if (text[at] === ':') keys++
  }
  return keys
}

function keysInTree(tree: unknown): number {
  let keys = 0
  const holders = [tree]
  for (let holder = holders.pop(); isObject(holder); holder = holders.pop()) {
    const parts: unknown[] = Array.isArray(holder) ? holder : Object.values(holder)
    if (parts !== holder) keys += parts.length
    for (const part of parts) if (isObject(part)) holders.push(part)
  }
  return keys
}
