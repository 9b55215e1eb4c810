import { readFileSync } from 'node:fs'
import { fromJson, Model, t, toJson, toSnake } from 'modelcast'
import { describe, expect, it } from 'vitest'

class Payment extends Model(
  {
    id: t.bigint(),
    accountId: t.bigint(),
    paidAt: t.zonedDatetime(),
    settledAt: t.instant(),
    dueAt: t.plainDatetime(),
    amount: t.decimal({ keepScale: true }),
    rate: t.decimal({ keepScale: true }),
  },
  { aliasGenerator: toSnake, json: { bigint: 'number' } },
) {}

const recording = process.env.ROUND_TRIP_LINES ?? new URL('round-trip.jsonl', import.meta.url)
const lines = readFileSync(recording, 'utf8').trimEnd().split(/\r?\n/)

describe('what pydantic wrote', () => {
  it.each([{ strict: false }, { strict: true }])('is written back as the same text (strict: $strict)', (options) => {
    expect(lines.length).toBeGreaterThanOrEqual(1000)
    expect(lines.map((line) => toJson(fromJson(Payment, line, options)))).toEqual(lines)
  })
})
