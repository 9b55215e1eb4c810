import type { Scalar } from '@modelcast/core'
import { formatType, matching } from '../text/format'

const MAX_NAME_LENGTH = 253
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i
const MAC = /^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$/

/**
 * A host's name as RFC 1123 has it, perhaps with a final dot. An international name must be in Punycode.
 *
 * @example
 * t.hostname().parse('db-1.example.com')
 */
export function hostname(...none: []): Scalar<string> {
  return formatType(
    {
      name: 'hostname',
      expected: 'a host name such as example.com',
      test: isHostname,
      jsonSchema: { type: 'string', format: 'hostname' },
      arbitrary: (fc) => fc.domain(),
    },
    none,
  )
}

/**
 * A MAC address: six pairs of hexadecimal digits, joined by colons or by hyphens.
 *
 * @example
 * t.mac().parse('00:00:5e:00:53:01')
 */
export function mac(...none: []): Scalar<string> {
  return formatType({ name: 'mac', expected: 'a MAC address such as 00:00:5e:00:53:01', ...matching(MAC) }, none)
}

function isHostname(text: string): boolean {
  const name = text.endsWith('.') ? text.slice(0, -1) : text
  return name.length <= MAX_NAME_LENGTH && name.split('.').every((label) => LABEL.test(label))
}
