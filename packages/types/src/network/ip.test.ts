import { describe, expect, it } from 'vitest'
import { verdict } from '../../test/verdict'
import { t } from '..'

describe('IP addresses', () => {
  it.each([
    ['0.0.0.0', '0.0.0.0'],
    ['255.255.255.255', '255.255.255.255'],
    ['2001:0DB8:0:0:1:0:0:1', '2001:db8::1:0:0:1'],
    ['1:2:3:4:5:6:7::', '1:2:3:4:5:6:7:0'],
    ['::ffff:1.2.3.4', '::ffff:102:304'],
    ['::1.2.3.4', '::102:304'],
    ['FE80::1%Eth0.5', 'fe80::1%Eth0.5'],
  ])('reads %s as %s', (input, expected) => {
    const isV6 = input.includes(':')
    expect(verdict(t.ip(), input)).toBe(expected)
    expect(verdict(t.ipv4(), input)).toBe(isV6 ? 'ip_v4_address' : expected)
    expect(verdict(t.ipv6(), input)).toBe(isV6 ? expected : 'ip_v6_address')
  })

  it.each([
    ...[
      '010.0.0.1',
      '0x7f.0.0.1',
      '127.1',
      '2130706433',
      '1.2.3.4.',
      '1.2.3.4:80',
      '1.2.3.4/8',
      '1.2.3.4\n',
      '1..2.3.4',
    ],
    ...['[::1]', '::1]:80/[', '::ffff:01.2.3.4', '00001::', '1::2::3', 'fe80::1%', 'fe80::1%a/64', '::\t1', 2130706433],
  ])('refuses %o', (input) => expect(verdict(t.ip(), input)).toBe('ip_any_address'))
})
