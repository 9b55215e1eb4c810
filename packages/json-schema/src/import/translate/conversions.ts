import type { Type } from '@modelcast/core'
import { getOwn, type Values } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import * as types from '@modelcast/types/t'
import type { Hint, Part } from '../read/schema'
import type { Translator } from './translator'

/** A call of one of `t`'s builders. */
export interface Call {
  readonly builder: string
  readonly options?: Values | undefined
  make(): Type
}

/** For `formats: 'convert'`: the formats that stand for a value that is not a string. */
export const CONVERSIONS: Readonly<Record<string, Call>> = {
  'date-time': { builder: 'datetime', make: () => t.datetime() },
  date: { builder: 'date', make: () => types.date() },
  duration: { builder: 'duration', make: () => types.duration() },
  uri: { builder: 'url', make: () => types.url() },
  byte: { builder: 'bytes', make: () => t.bytes() },
}

/** The builder that a person would choose for each format. */
export const USUAL_BUILDERS: Readonly<Record<string, Call>> = /* @__PURE__ */ Object.assign({}, CONVERSIONS, {
  uuid: { builder: 'uuid', make: () => t.uuid() },
  email: { builder: 'email', make: () => types.email() },
  ipvanyaddress: { builder: 'ip', make: () => types.ip() },
  ipv4: { builder: 'ipv4', make: () => types.ipv4() },
  ipv6: { builder: 'ipv6', make: () => types.ipv6() },
})

/** What Python said about some parts. An exact type goes by the schema alone. */
export function hintOf(parts: readonly Part[], { style }: Translator): Hint | undefined {
  return style.isExact ? undefined : parts.findLast((part) => part.hint)?.hint
}

/** The call that a hint asks for, unless it names a container. */
export function hintedCall({ builder = '', options }: Hint): Call | undefined {
  // Each is named, since a namespace that is used whole keeps all its types in every bundle.
  const builders = {
    date: types.date,
    time: types.time,
    duration: types.duration,
    decimal: types.decimal,
    url: types.url,
    httpUrl: types.httpUrl,
    datetime: t.datetime,
    uuid: t.uuid,
    bytes: t.bytes,
  }
  const build = getOwn(builders as Record<string, (options?: never) => Type>, builder)
  return build && { builder, options, make: () => build(options as never) }
}
