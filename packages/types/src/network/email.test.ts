import { Model } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { t } from '..'

describe('t.email', () => {
  it.each([
    [' Ada.L+news@Example.COM ', 'Ada.L+news@example.com'],
    ['Ada Lovelace <ada@example.com>', 'ada@example.com'],
    ['"Lovelace, Ada" <ada@example.com>', 'ada@example.com'],
    ['PostMaster@example.com', 'postmaster@example.com'],
    ['jose\u0301@BÜCHER.example', 'jos\u00e9@bücher.example'],
    ['ada@xn--bcher-kva.example', 'ada@bücher.example'],
    ['ada@ｅｘａｍｐｌｅ。com', 'ada@example.com'],
    [`${'a'.repeat(242)}@example.com`, `${'a'.repeat(242)}@example.com`],
    [7, 'string_type'],
  ])('reads %s as %s', (input, expected) => expect(verdict(t.email(), input)).toBe(expected))

  it.each([
    ...['ada', '@example.com', 'ada@', 'a@b@example.com', '.ada@example.com', 'a..da@example.com', '"a"@example.com'],
    ...['a da@example.com', 'ada\u200b@example.com', 'ada@example.com\nBcc: eve@example.com', 'ada@example'],
    ...['ada@example.com.', 'ada@-example.com', 'ada@ex_ample.com', 'ada@ab--c.com', 'ada@1.2.3.4', 'ada@[1.2.3.4]'],
    ...['ada@example.com/x', 'ada@example.com:25', 'ada@ex%61mple.com', 'ada@😀.com', 'ada@xn--a.com', 'ada@a.test'],
    ...[`ada@${'a'.repeat(64)}.com`, `${'a'.repeat(243)}@example.com`, `${'é'.repeat(122)}@example.com`],
  ])('refuses %o', (input) => expect(verdict(t.email(), input)).toBe('value_error'))

  it('takes only the bare address in strict JSON', () => {
    expect(strictJsonVerdict(t.email(), 'ada@EXAMPLE.com')).toBe('ada@example.com')
    expect(strictJsonVerdict(t.email(), 'Ada <ada@example.com>')).toBe('value_error')
  })

  it("is not changed by a model's string options", () => {
    const Contact = Model({ email: t.email() }, { strings: { case: 'upper', maxLength: 3 } })
    expect(Contact.parse({ email: 'ada@example.com' }).email).toBe('ada@example.com')
  })
})
