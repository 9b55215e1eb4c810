import { readFileSync } from 'node:fs'
import { t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'

const page = readFileSync(new URL('../docs/types.md', import.meta.url), 'utf8')
const [, table] = page.match(/^\| Type \| Input \| Result \|\n\|[-|]+\n((?:\|.*\n)+)/m)
const rows = table
  .trim()
  .split('\n')
  .map((row) => row.slice(2, -2).split(' | '))

const evaluate = (cell) => new Function('t', `return (${cell.slice(1, -1)})`)(t)

describe('the table of examples in docs/types.md', () => {
  it.each(rows)('%s on %s gives %s', (type, input, result) => {
    const { data, issues } = evaluate(type).safeParse(evaluate(input))
    if (result.startsWith('`')) expect({ data, issues }).toEqual({ data: evaluate(result), issues: undefined })
    else expect(issues?.map(({ code }) => code)).toEqual([result])
  })
})
