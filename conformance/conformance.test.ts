import { readFileSync } from 'node:fs'
import * as api from 'modelcast'
import { describe, expect, it } from 'vitest'
import { judge, readCases } from './judge.mjs'

const corpus = process.env.CONFORMANCE_CASES ?? new URL('cases.jsonl', import.meta.url)
const cases = readCases(readFileSync(corpus, 'utf8'))

describe("pydantic's verdicts", () => {
  it.each([...new Set(cases.map(({ type }) => type.kind))])('hold for %s', (kind) => {
    for (const testCase of cases.filter(({ type }) => type.kind === kind)) {
      const { expected, actual } = judge(api, testCase)
      expect(actual, JSON.stringify(testCase)).toEqual(expected)
    }
  })
})
