import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def, UuidDef } from '../../def/def'
import type { UuidOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { guardFor } from '../../engine/guard'
import type { Mode } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED } from '../../engine/state'
import { type Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { scalarParser } from './scalar'

/** A UUID as it is kept: lower case, with hyphens. Spelt out, as counted repeats are slow in V8. */
const CANONICAL_UUID: RegExp = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ '^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replaceAll('x', '[0-9a-f]'),
)

/** A UUID comes in either case: with hyphens, without, in braces, or as a URN. */
export function readUuid(input: unknown): string | Fault {
  if (typeof input !== 'string') return fault('uuid_type', 'Expected a UUID as a string')
  if (CANONICAL_UUID.test(input)) return input
  const hyphenated =
    input.length === 32
      ? input.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
      : input.replace(/^(?:urn:uuid:(.{36})|\{(.{36})\})$/, '$1$2')
  const uuid = hyphenated.length === 36 ? hyphenated.toLowerCase() : ''
  return CANONICAL_UUID.test(uuid) ? uuid : fault('uuid_parsing', 'Expected a UUID: 32 hex digits, grouped 8-4-4-4-12')
}

/** A version means something only in the variant of RFC 9562, so that is checked with it. */
export function checkUuid(uuid: string, { version }: UuidOptions): Fault | undefined {
  if (version === undefined || (uuid[14] === String(version) && '89ab'.includes(uuid.charAt(19)))) return undefined
  return fault('uuid_version', `Expected a version ${version} UUID`, { expectedVersion: version })
}

function uuidParser({ options }: UuidDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: readUuid,
    refine: (uuid) => checkUuid(uuid, options),
    conversion: () => COERCED,
    guard: !options.version && guardFor('string', { tests: [CANONICAL_UUID] }),
  })
}

/** The def of `t.uuid`. */
export function uuidDef(options?: UuidOptions): Def {
  return { kind: 'uuid', options: ownOptions(options), [PARSER]: uuidParser }
}

/**
 * A UUID, as a lower-case string with hyphens.
 *
 * @example
 * t.uuid({ version: 4 })
 */
export function uuid(options?: UuidOptions): Scalar<string> {
  return typeFor(uuidDef(options))
}
