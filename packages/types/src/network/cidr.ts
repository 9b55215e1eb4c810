import type { Scalar } from '@modelcast/core'
import { formatType } from '../text/format'
import { readIpv4, readIpv6 } from './ip'

const FORM = /^([0-9A-Fa-f:.]{2,45})\/(0|[1-9][0-9]{0,2})$/

/**
 * An IPv4 or IPv6 network: an address and the length of its prefix. The bits after the prefix must be zero.
 *
 * @example
 * t.cidr().parse('192.0.2.0/24')
 */
export function cidr(...none: []): Scalar<string> {
  return formatType(
    {
      name: 'cidr',
      expected: 'a network such as 192.0.2.0/24, with no bits set after its prefix',
      test: isNetwork,
      jsonSchema: { type: 'string', pattern: FORM.source },
      arbitrary: (fc) =>
        fc.oneof(
          fc.tuple(fc.nat(255), fc.nat(255), fc.integer({ min: 16, max: 32 })).map(([a, b, n]) => `${a}.${b}.0.0/${n}`),
          fc
            .tuple(fc.nat(0xffff), fc.integer({ min: 48, max: 128 }))
            .map(([a, n]) => `2001:db8:${a.toString(16)}::/${n}`),
        ),
    },
    none,
  )
}

function isNetwork(text: string): boolean {
  const [, address = '', prefix] = FORM.exec(text) ?? []
  const bits = bitsOf(address)
  return bits !== undefined && Number(prefix) <= bits.length && !bits.includes('1', Number(prefix))
}

function bitsOf(address: string): string | undefined {
  const octets = readIpv4(address)?.split('.')
  if (octets) return octets.map((octet) => Number(octet).toString(2).padStart(8, '0')).join('')
  const [head, tail = ''] = readIpv6(address)?.split('::').map(bitsOfGroups) ?? []
  return head === undefined ? undefined : head.padEnd(128 - tail.length, '0') + tail
}

function bitsOfGroups(groups: string): string {
  return groups.replace(/([\da-f]+):?/g, (_, group) => Number.parseInt(group, 16).toString(2).padStart(16, '0'))
}
