import type { Scalar } from '@modelcast/core'
import { refuseOptions } from '@modelcast/core/kit'
import { refuse, type TextHooks, textType } from '../builders'
import { parseUrl } from './url-text'

type Reader = (text: string) => string | undefined

/**
 * An IPv4 or IPv6 address, as a string in its standard form.
 *
 * @example
 * t.array(t.ip()).parse(['192.0.2.1', '2001:DB8::1']) // ['192.0.2.1', '2001:db8::1']
 */
export function ip(): Scalar<string>
export function ip(options?: unknown): Scalar<string> {
  refuseOptions('t.ip', options)
  return textType({
    ...reading('IP address', 'ip_any_address', (text) => readIpv4(text) ?? readIpv6(text)),
    jsonSchema: {
      anyOf: [
        { type: 'string', format: 'ipv4' },
        { type: 'string', format: 'ipv6' },
      ],
    },
    arbitrary: (fc) => fc.oneof(fc.ipV4(), fc.ipV6()),
  })
}

/**
 * An IPv4 address, as a string of four decimal numbers.
 *
 * @example
 * t.ipv4().parse('192.0.2.1') // '192.0.2.1'
 */
export function ipv4(): Scalar<string>
export function ipv4(options?: unknown): Scalar<string> {
  refuseOptions('t.ipv4', options)
  return textType({
    ...reading('IPv4 address', 'ip_v4_address', readIpv4),
    jsonSchema: { type: 'string', format: 'ipv4' },
    arbitrary: (fc) => fc.ipV4(),
  })
}

/**
 * An IPv6 address, as a string in its shortest, lower-case form. It may have a zone: `fe80::1%eth0`.
 *
 * @example
 * t.ipv6().parse('2001:DB8:0:0:0:0:0:1') // '2001:db8::1'
 */
export function ipv6(): Scalar<string>
export function ipv6(options?: unknown): Scalar<string> {
  refuseOptions('t.ipv6', options)
  return textType({
    ...reading('IPv6 address', 'ip_v6_address', readIpv6),
    jsonSchema: { type: 'string', format: 'ipv6' },
    arbitrary: (fc) => fc.ipV6(),
  })
}

function reading(name: string, code: string, reader: Reader): Pick<TextHooks, 'name' | 'typeError' | 'read'> {
  const typeError = { code, message: `Expected an ${name}` }
  return { name, typeError, read: (text, ctx) => reader(text) ?? refuse(ctx, typeError) }
}

/** `URL` also reads octal and shortened forms, which programs disagree on. Those come back changed, and are refused. */
export function readIpv4(text: string): string | undefined {
  return /^\d[\d.]{5,13}\d$/.test(text) && parseUrl(`http://${text}`)?.hostname === text ? text : undefined
}

/** An IPv6 address in its shortest form. It is undefined for any other text. */
export function readIpv6(text: string): string | undefined {
  const [, address, zone = ''] = /^([\da-f:.]{2,45})(%[^%/]+)?$/i.exec(text) ?? []
  const host = address && parseUrl(`http://[${address}]`)?.hostname
  return host ? host.slice(1, -1) + zone : undefined
}
