import type { DecodeContext, Scalar } from '@modelcast/core'
import { checkLength, codePointLength, quoteChoices, refuseOptions } from '@modelcast/core/kit'
import { isStrictJson, refuse, textType } from '../builders'

type Brand = 'American Express' | 'Mastercard' | 'Visa' | 'other'

const LENGTHS = { minLength: 12, maxLength: 19 }
const BRANDS: readonly { brand: Brand; prefix: RegExp; lengths: readonly number[] }[] = [
  { brand: 'Visa', prefix: /^4/, lengths: [13, 16, 19] },
  { brand: 'Mastercard', prefix: /^5[1-5]/, lengths: [16] },
  { brand: 'American Express', prefix: /^3[47]/, lengths: [15] },
]

/**
 * A card's number, as a string of digits that passes the Luhn check. Issues show only its last four digits.
 *
 * @example
 * t.paymentCard().safeParse('4242424242424241').issues?.[0]?.code // 'payment_card_number_luhn'
 */
export function paymentCard(): Scalar<string>
export function paymentCard(options?: unknown): Scalar<string> {
  refuseOptions('t.paymentCard', options)
  return textType({
    name: 'card number',
    read: readCard,
    mask: (input) =>
      typeof input === 'string' ? input.slice(0, -4).replace(/\p{N}/gu, '*') + input.slice(-4) : undefined,
    jsonSchema: { type: 'string', pattern: '^[0-9]{12,19}$' },
    arbitrary: (fc) =>
      fc
        .oneof(
          ...[/^4\d{14}$/, /^5[1-5]\d{13}$/, /^3[47]\d{12}$/, /^6\d{10,17}$/].map((form) => fc.stringMatching(form)),
        )
        .map((body) => body + checkDigit(body)),
  })
}

/**
 * The brand of a card, going by the first digits of its number.
 *
 * @example
 * cardBrand(t.paymentCard().parse('4242424242424242')) // 'Visa'
 */
export function cardBrand(cardNumber: string): Brand {
  // Mastercard's second range. pydantic holds it to no length, so only the right length makes it theirs.
  const range = Number(cardNumber.slice(0, 4))
  if (range >= 2221 && range <= 2720 && cardNumber.length === 16) return 'Mastercard'
  return BRANDS.find(({ prefix }) => prefix.test(cardNumber))?.brand ?? 'other'
}

function readCard(text: string, ctx: DecodeContext): string {
  const digits = isStrictJson(ctx) ? text : text.trim()
  const wrongLength = checkLength(codePointLength(digits), LENGTHS, 'character')
  if (wrongLength) refuse(ctx, wrongLength)
  if (/\D/.test(digits)) ctx.fail('Expected a card number of digits only', { code: 'payment_card_number_digits' })
  if (!digits.endsWith(checkDigit(digits.slice(0, -1)))) {
    ctx.fail('Expected a card number, but its check digit is wrong', { code: 'payment_card_number_luhn' })
  }
  const issuer = BRANDS.find(({ prefix }) => prefix.test(digits))
  if (issuer && !issuer.lengths.includes(digits.length)) {
    ctx.fail(`Expected ${quoteChoices(issuer.lengths)} digits for ${issuer.brand}`, {
      code: 'payment_card_number_brand',
      params: { brand: issuer.brand, requiredLengths: [...issuer.lengths] },
    })
  }
  return digits
}

/** Luhn's digit: from the right, every other digit counts as the sum of the digits of its double. */
function checkDigit(body: string): string {
  const weighted = [...body].reverse().map((digit, index) => Number(digit) * (index % 2 === 0 ? 2 : 1))
  const sum = weighted.reduce((total, value) => total + (value > 9 ? value - 9 : value), 0)
  return String((10 - (sum % 10)) % 10)
}
