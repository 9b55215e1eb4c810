// Usage: corpus.mjs compiled|closures   Runs pydantic's recorded verdicts on the installed umbrella.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import * as api from 'modelcast'
import { judge, readCases } from './judge.mjs'

api.configure({ compile: process.argv[2] === 'compiled' })
const cases = readCases(readFileSync('cases.jsonl', 'utf8'))
for (const testCase of cases) {
  const { expected, actual } = judge(api, testCase)
  assert.deepEqual(actual, expected, `${JSON.stringify(testCase)} gave ${JSON.stringify(actual)}`)
}
console.log(`${cases.length} cases passed`)
